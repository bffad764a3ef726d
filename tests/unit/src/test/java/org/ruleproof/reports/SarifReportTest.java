package org.ruleproof.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.testing.Cli;

/** A report says whether it is complete, and keeps within GitHub's caps. */
class SarifReportTest {
  private static final Span PLACE = Source.of("f.rules", "one\n").line(1);

  @TempDir Path folder;

  @Test
  void itLinksEachCauseAndGivesATraceAsACodeFlow() {
    Source source = Source.of("my rules/f.rules", "one\ntwo\n");
    Finding finding =
        Finding.of(Code.ALWAYS_SELECTED, source.span(1, 6), "x", "see [a](b)")
            .because(List.of(Cause.at(source.line(2))))
            .withTrace(List.of("first", "second"));
    JsonObject result = first(run(write(List.of(finding))), "results");
    assertThat(result.get("level").getAsString()).isEqualTo("note");
    assertThat(result.getAsJsonObject("message").get("text").getAsString())
        .isEqualTo("see \\[a\\](b)\nThis rule forces it: [line 2](1).");
    assertThat(first(result, "relatedLocations").get("id").getAsInt()).isEqualTo(1);
    assertThat(first(result, "locations").toString())
        .contains("my%20rules/f.rules")
        .contains("{\"startLine\":1,\"startColumn\":2,\"endLine\":2,\"endColumn\":3}");
    assertThat(first(first(result, "codeFlows"), "threadFlows").getAsJsonArray("locations"))
        .hasSize(2);
  }

  @Test
  void errorsInTheRulesAreNoFailureOfTheTool() throws IOException {
    Files.writeString(folder.resolve("a.rules"), "package P { x = y; }");
    assertThat(invocation("a.rules")).hasToString("{\"executionSuccessful\":true}");
  }

  @Test
  void aFileThatIsUnreadOrPastALimitFailsTheInvocation() throws IOException {
    Files.writeString(folder.resolve("a.rules"), "package P { x = 1; }");
    for (String arguments :
        List.of("gone.rules", "a.rules gone.rules", "a.rules --limit file-size=5")) {
      JsonObject invocation = invocation(arguments);
      assertThat(invocation.get("executionSuccessful").getAsBoolean()).isFalse();
      assertThat(first(invocation, "toolExecutionNotifications").toString())
          .contains("\"level\":\"error\"", arguments.contains("gone") ? "gone.rules" : "file-size");
    }
  }

  @Test
  void ofTooManyFindingsTheGravestAreKeptAndTheRestCounted() {
    List<Finding> findings =
        new ArrayList<>(Collections.nCopies(25_001, Finding.of(Code.ALWAYS_TRUE, PLACE, "", "m")));
    findings.add(Finding.of(Code.UNUSED, PLACE, "", "m"));
    findings.add(Finding.of(Code.SYNTAX, PLACE, "", "m"));
    JsonObject run = run(write(findings));
    assertThat(run.getAsJsonArray("results").asList())
        .hasSize(25_000)
        .extracting(result -> result.getAsJsonObject().get("level").getAsString())
        .startsWith("error", "warning", "note");
    assertThat(first(run, "invocations").toString())
        .contains("\"executionSuccessful\":true", "leaves out 3 infos");
  }

  @Test
  void aReportIsCutToTheSizeThatGitHubTakes() throws IOException {
    Random random = new Random(1);
    byte[] noise = new byte[100_000];
    List<Finding> findings = new ArrayList<>();
    while (findings.size() < 110) {
      random.nextBytes(noise);
      findings.add(Finding.of(Code.UNUSED, PLACE, "", Base64.getEncoder().encodeToString(noise)));
    }
    String report = write(findings);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(report.getBytes(UTF_8));
    }
    assertThat(packed.size()).isBetween(8_000_000, 10_000_000);
    int kept = run(report).getAsJsonArray("results").size();
    assertThat(first(run(report), "invocations").toString())
        .contains("leaves out " + (110 - kept) + " warnings");
  }

  @Test
  void longEvidenceIsCutAndSaysSo() {
    Finding finding =
        Finding.of(Code.UNUSED, PLACE, "", "m")
            .because(IntStream.range(0, 1500).mapToObj(i -> new Cause(PLACE, "c" + i)).toList())
            .withTrace(IntStream.range(0, 12_000).mapToObj(i -> "s" + i).toList());
    JsonObject result = first(run(write(List.of(finding))), "results");
    assertThat(result.getAsJsonArray("relatedLocations")).hasSize(100);
    assertThat(result.get("message").toString()).contains("(100), and 1400 more.");
    JsonObject flow = first(first(result, "codeFlows"), "threadFlows");
    assertThat(flow.getAsJsonArray("locations")).hasSize(1000);
    assertThat(flow.toString()).contains("\"s0\"", "11,001 steps are left out", "\"s11999\"");
  }

  private JsonObject invocation(String arguments) {
    Object[] command = Cli.words("check --format sarif " + arguments).toArray();
    return first(run(Cli.in(folder).run(command).out()), "invocations");
  }

  private static String write(List<Finding> findings) {
    StringWriter out = new StringWriter();
    new SarifReport(findings, Map.of(), "1").write(out);
    return out.toString();
  }

  private static JsonObject run(String report) {
    return first(JsonParser.parseString(report).getAsJsonObject(), "runs");
  }

  private static JsonObject first(JsonObject object, String array) {
    return object.getAsJsonArray(array).get(0).getAsJsonObject();
  }
}
