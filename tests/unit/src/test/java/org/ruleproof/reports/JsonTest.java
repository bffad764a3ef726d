package org.ruleproof.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Value;

class JsonTest {
  @Test
  void keepsExactDigitsAndWritesEveryKindOfValue() {
    Value big = Num.of(new BigDecimal("123456789012345678901234567890.000000000001"));
    Value record = new Value.Fields(Map.of("on", Value.Day.of(LocalDate.of(2026, 1, 31))));
    StringWriter out = new StringWriter();
    Json.write(
        Json.object(
            "a",
            ListValue.of(List.of(big, Num.tenTo(-9))),
            "b",
            record,
            "c",
            Value.ABSENT,
            "d",
            SetValue.of(List.of(Value.TRUE)),
            "e",
            new Value.Text("\"\n")),
        out);
    assertThat(out)
        .hasToString(
            "{\"a\": [123456789012345678901234567890.000000000001, 0.000000001], "
                + "\"b\": {\"on\": \"2026-01-31\"}, \"c\": null, \"d\": [true], \"e\": \"\\\"\\n\"}\n");
  }

  @Test
  void sarifLinksEachCauseAndGivesATraceAsACodeFlow() {
    Source source = Source.of("my rules/f.rules", "one\ntwo\n");
    Finding finding =
        Finding.of(Code.ALWAYS_SELECTED, source.span(1, 6), "x", "see [a](b)")
            .because(List.of(Cause.at(source.line(2))))
            .withTrace(List.of("first", "second"));
    StringWriter out = new StringWriter();
    SarifReport.write(List.of(finding), "1", out);
    JsonObject run = first(JsonParser.parseString(out.toString()).getAsJsonObject(), "runs");
    JsonObject result = first(run, "results");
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
  void aLongRuleIsNotRepeatedInFullForEachFindingThatCitesIt() {
    Source source = Source.of("f.rules", "exclude a" + ", a".repeat(50_000) + ";");
    List<Finding> findings =
        List.of(
            Finding.of(Code.NEVER_SELECTED, source.span(8, 9), "a", "m")
                .because(List.of(Cause.at(source.whole()))));
    StringWriter json = new StringWriter();
    StringWriter sarif = new StringWriter();
    Json.write(JsonReport.findings(findings), json);
    SarifReport.write(findings, "1", sarif);

    String cut = "\"" + source.text().substring(0, 2000) + "...\"";
    assertThat(json.toString()).contains(cut).hasSizeLessThan(2500);
    assertThat(sarif.toString()).contains(cut).hasSizeLessThan(5000);
  }

  private static JsonObject first(JsonObject object, String array) {
    return object.getAsJsonArray(array).get(0).getAsJsonObject();
  }
}
