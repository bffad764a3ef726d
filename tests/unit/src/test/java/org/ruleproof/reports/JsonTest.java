package org.ruleproof.reports;

import static org.assertj.core.api.Assertions.assertThat;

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
  void aLongRuleIsNotRepeatedInFullForEachFindingThatCitesIt() {
    Source source = Source.of("f.rules", "exclude a" + ", a".repeat(50_000) + ";");
    List<Finding> findings =
        List.of(
            Finding.of(Code.NEVER_SELECTED, source.span(8, 9), "a", "m")
                .because(List.of(Cause.at(source.whole()))));
    StringWriter json = new StringWriter();
    StringWriter sarif = new StringWriter();
    Json.write(JsonReport.findings(findings), json);
    new SarifReport(findings, Map.of(), "1").write(sarif);

    String cut = "\"" + source.text().substring(0, 2000) + "...\"";
    assertThat(json.toString()).contains(cut).hasSizeLessThan(2500);
    assertThat(sarif.toString()).contains(cut).hasSizeLessThan(5000);
  }
}
