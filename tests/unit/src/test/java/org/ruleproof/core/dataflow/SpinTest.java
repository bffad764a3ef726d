package org.ruleproof.core.dataflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.testing.Checkout;

/** Holds the examples to SPIN, on Promela models that have one transition for each step. */
class SpinTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "dining-philosophers, N=6 Ordered=true, true, true",
    "dining-philosophers, N=4 Ordered=false, false, false",
    "peterson, N=4, true, true",
    "alternating-bit, N=4 Room=3 Losses=3, true, true",
    "alternating-bit, N=2 Room=2 Losses=-1, true, false",
    "two-phase-commit, N=4 Quorum=4, true, true",
    "two-phase-commit, N=3 Quorum=2, false, true"
  })
  void agreesOnStatesSafetyAndFairRuns(String name, String constants, boolean safe, boolean live)
      throws IOException, InterruptedException {
    assumeTrue(isInstalled("spin") && isInstalled("gcc"), "SPIN or gcc is not installed");
    String text = Files.readString(Checkout.example(name + ".rules"));
    StringBuilder promela = new StringBuilder();
    for (String constant : List.of(constants.split(" "))) {
      text = text.replaceFirst("(?m)^  " + constant.replaceAll("=.*", " = .*"), constant + ";");
      promela.append("#define ").append(constant.replace('=', ' ')).append('\n');
    }
    promela.append(
        Files.readString(Checkout.root().resolve("tests/unit/promela/" + name + ".pml")));
    Files.writeString(folder.resolve("model.pml"), promela);
    RunResult ours = new StateSpaceExplorer(Diagrams.read(text), Budget.STANDARD).explore();
    Map<Boolean, List<Finding>> errors =
        ours.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .collect(
                Collectors.partitioningBy(
                    finding -> finding.place().text().startsWith("eventually")));

    run("spin -o2 -a model.pml");
    run("gcc -w -DNOREDUCE -DNOCLAIM -DSAFETY -o safety pan.c");
    run("gcc -w -DNOREDUCE -DNFAIR=3 -o liveness pan.c");
    String safety = run(folder.resolve("safety") + " -c0 -w18 -m100000");
    String liveness = run(folder.resolve("liveness") + " -a -f -A -w18 -m100000");
    assertThat(safety + liveness).doesNotContain("depth too small");
    assertThat(ours.states()).isEqualTo(number(safety, "(\\d+) states, stored"));
    assertThat(errors.get(false).isEmpty())
        .isEqualTo(number(safety, "errors: (\\d+)") == 0)
        .isEqualTo(safe);
    assertThat(errors.get(true).isEmpty())
        .isEqualTo(number(liveness, "errors: (\\d+)") == 0)
        .isEqualTo(live);
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
  }

  private String run(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command.split(" "))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static long number(String output, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(output);
    assertThat(found.find()).as(output).isTrue();
    return Long.parseLong(found.group(1));
  }
}
