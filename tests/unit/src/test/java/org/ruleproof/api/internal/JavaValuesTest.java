package org.ruleproof.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

class JavaValuesTest {
  private static final Type STATUS = new Type.Enumeration("Day", List.of("MONDAY", "FRIDAY"));

  @Test
  void nestedValuesCrossAndComeBack() {
    Type type =
        new Type.RecordOf(
            Map.of(
                "n",
                Basic.INTEGER,
                "xs",
                new Type.ListOf(Basic.DECIMAL),
                "days",
                new Type.SetOf(STATUS),
                "on",
                Basic.DATE));
    LocalDate day = LocalDate.of(2026, 1, 31);
    Value value =
        JavaValues.toValue(
            Map.of(
                "n",
                3L,
                "xs",
                List.of(0.1, 200, "1.50"),
                "days",
                Set.of(java.time.DayOfWeek.FRIDAY),
                "on",
                day),
            type);

    assertThat(JavaValues.toJava(value, type))
        .isEqualTo(
            Map.of(
                "n",
                BigInteger.valueOf(3),
                "xs",
                List.of(new BigDecimal("0.1"), new BigDecimal("200"), new BigDecimal("1.5")),
                "days",
                Set.of("FRIDAY"),
                "on",
                day));
  }

  @Test
  void refusesWhatIsNoValueOfTheType() {
    assertThatThrownBy(() -> JavaValues.toValue(1.5, Basic.INTEGER))
        .hasMessage("the Double 1.5 is not a whole number");
    assertThatThrownBy(() -> JavaValues.toValue(Double.NaN, Basic.DECIMAL))
        .isInstanceOf(BadValue.class);
    assertThatThrownBy(() -> JavaValues.toValue(null, Basic.TEXT)).hasMessage("null is not text");
    assertThatThrownBy(() -> JavaValues.toValue(new BigDecimal("1e999999999"), Basic.DECIMAL))
        .isInstanceOf(LimitExceeded.class);
  }
}
