package org.ruleproof.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Reads what follows {@code --set NAME=} as each type. What is read must print and read back. */
public final class LiteralFuzzer {
  private static final Type SIZE = new Type.Enumeration("Size", List.of("small", "very large"));
  private static final Type ENTRY =
      new Type.RecordOf(
          new TreeMap<>(Map.of("a", Basic.DATE, "b c", SIZE, "d", new Type.SetOf(Basic.BOOLEAN))));

  static final List<Type> TYPES =
      List.of(
          Basic.BOOLEAN,
          Basic.INTEGER,
          Basic.DECIMAL,
          Basic.TEXT,
          Basic.DATE,
          SIZE,
          ENTRY,
          new Type.ListOf(Basic.SIGNAL),
          new Type.ListOf(Basic.TEXT),
          new Type.SetOf(new Type.ListOf(Basic.DECIMAL)));

  private LiteralFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    for (Type type : TYPES) {
      Value value;
      try {
        value = Literals.parse(text, type);
      } catch (BadValue refusal) {
        continue;
      }
      // Within a list, texts, dates and enumerations are literals too.
      String printed = "[" + value + "]";
      Value again = Literals.parse(printed, new Type.ListOf(type));
      Fuzzing.requireSame("a printed value reads back", printed, again.toString());
    }
  }
}
