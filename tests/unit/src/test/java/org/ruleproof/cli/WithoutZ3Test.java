package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;

/** On a processor for which Z3's jar holds no native library. */
@Timeout(120)
class WithoutZ3Test {
  @TempDir Path folder;

  @Test
  void booleanFindingsStillComeAndTheRestIsUndecided() throws Exception {
    Path values =
        Files.writeString(
            folder.resolve("values.rules"),
            """
        package P { input a, b: integer; ensures a * a + b * b >= 2 * a * b; }
        form F { input a, b, c: integer; require a < b and b < c; require c < a; }
        """);
    ProcessBuilder builder =
        new ProcessBuilder(
            ChildJvm.JAVA,
            "-Dos.arch=none",
            "-XX:TieredStopAtLevel=1",
            Main.class.getName(),
            "check",
            Checkout.example("hidden-conflict.rules").toString(),
            values.toString());
    builder.environment().put("CLASSPATH", ChildJvm.CLASS_PATH);
    Process process = builder.redirectErrorStream(true).start();
    String screen = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(screen).contains("`D` can never be selected [never-selected]", "[superfluous-rule]");
    assertThat(screen.lines().filter(line -> line.endsWith("[undecided]")))
        .anyMatch(line -> line.startsWith(values + ":1:"))
        .anyMatch(line -> line.startsWith(values + ":2:"))
        .allMatch(line -> line.contains("Z3, the solver for values, could not be loaded"));
    assertThat(process.waitFor()).as(screen).isZero();
  }
}
