package org.ruleproof.core.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.values.Type.Basic;

class LiteralsTest {
  private static final Type PERSON =
      new Type.RecordOf(new TreeMap<>(Map.of("born", Basic.DATE, "name", Basic.TEXT)));

  @Test
  void readsBackWhatItPrints() {
    String written = "[{ born: date(\"2024-02-29\"), name: \"a \\\"b\\\", c\\n\" }]";
    assertThat(Literals.parse(written, new Type.ListOf(PERSON)).toString()).isEqualTo(written);
    assertThat(Literals.parse("[(), ()]", new Type.ListOf(Basic.SIGNAL)).toString())
        .isEqualTo("[(), ()]");
  }

  @Test
  void setsAreSortedAndNumbersExact() {
    assertThat(Literals.parse("{ 2.50,-1, 2.5 }", new Type.SetOf(Basic.DECIMAL)).toString())
        .isEqualTo("{-1, 2.5}");
  }

  @Test
  void saysWhatWasExpected() {
    assertThatThrownBy(() -> Literals.parse("1.5", Basic.INTEGER))
        .hasMessage("\"1.5\" is not a whole number");
    assertThatThrownBy(() -> Literals.parse("2023-02-29", Basic.DATE))
        .hasMessageContaining("a date such as");
    assertThatThrownBy(() -> Literals.parse("1e999999999", Basic.DECIMAL))
        .isInstanceOf(BadValue.class);
    assertThatThrownBy(() -> Literals.parse("[1, 2", new Type.ListOf(Basic.INTEGER)))
        .hasMessageContaining("expected `]`");
    assertThatThrownBy(() -> Literals.parse("{ name: \"x\" }", PERSON))
        .hasMessageContaining("the field `born`");
  }
}
