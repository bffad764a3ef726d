package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** Eight published feature models, against answers that other solvers computed. */
class RealModelsTest {
  private static final Map<String, Integer> SUPERFLUOUS =
      new TreeMap<>(
          Map.of(
              "sandwich.uvl", 0,
              "berkeleydb.uvl", 137,
              "pc-richmond.uvl", 0,
              "axtls.uvl", 981,
              "financial-services.uvl", 30,
              "busybox.uvl", 8212,
              "automotive01.uvl", 840,
              "automotive02.uvl", 80));

  @TestFactory
  Stream<DynamicTest> deadCoreAndSuperfluous() {
    return SUPERFLUOUS.keySet().stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> examine(name)));
  }

  private static void examine(String name) throws IOException {
    Path folder = Checkout.data("uvl");
    JsonObject truth =
        JsonParser.parseString(Files.readString(folder.resolve("truth.json")))
            .getAsJsonObject()
            .getAsJsonObject(name);
    JsonObject status = Cli.in(folder).run("status", name, "--format", "json").json();
    assertThat(names(status, "always")).isEqualTo(names(truth, "core"));
    assertThat(names(status, "never")).isEqualTo(names(truth, "dead"));
    assertThat(
            names(status, "always").size()
                + names(status, "never").size()
                + names(status, "free").size())
        .isEqualTo(truth.get("features").getAsInt());

    List<Finding> findings =
        Uncached.findings(Workspace.STANDARD.load(folder.resolve(name)).document());
    assertThat(findings.stream().filter(f -> f.code() == Code.SUPERFLUOUS_RULE).count())
        .isEqualTo((long) Objects.requireNonNull(SUPERFLUOUS.get(name)));
    assertThat(findings.stream().map(Finding::code)).doesNotContain(Code.UNDECIDED);
    assertThat(
            findings.stream()
                .allMatch(f -> f.because().isEmpty() == (f.severity() == Severity.INFO)))
        .isTrue();
  }

  private static Set<String> names(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsString)
        .collect(Collectors.toSet());
  }
}
