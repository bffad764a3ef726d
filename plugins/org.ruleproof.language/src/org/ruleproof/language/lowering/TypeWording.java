package org.ruleproof.language.lowering;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/** Types and expressions as they read in a message. */
public final class TypeWording {
  private static final int LONGEST_QUOTE = 40;

  private TypeWording() {}

  /** "an integer", "a `list<text>`". */
  public static String a(Type type) {
    String name = type.toString();
    if (type instanceof Type.Container container && container.element() == Type.Basic.NOTHING) {
      return type instanceof Type.ListOf ? "an empty list" : "an empty set";
    }
    if (type instanceof Type.Basic) {
      return (type == Type.Basic.INTEGER ? "an " : "a ") + name;
    }
    return (type instanceof Type.Container ? "a `" : "a value of type `") + name + "`";
  }

  /** "an integer, a text and a date". */
  public static String all(List<Type> types) {
    return types.isEmpty() ? "nothing" : series(types.stream().map(TypeWording::a).toList(), "and");
  }

  /** "a, b or c". */
  public static String series(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
  }

  /** The text in backticks if it is short, else "this". */
  public static String quote(Span place) {
    if (place.end() - place.start() > LONGEST_QUOTE || place.text().contains("\n")) {
      return "this";
    }
    return "`" + place.text().replace("`", "") + "`";
  }

  /** "1 argument", "2 arguments". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String mismatch(Expr value, Type expected) {
    String message =
        "%s is %s, but %s is needed here"
            .formatted(quote(value.place()), a(value.type()), a(expected));
    if (expected == Type.Basic.INTEGER && value.type() == Type.Basic.DECIMAL) {
      return message + "; `round`, `floor` and `div` give integers";
    }
    return expected == Type.Basic.DATE && value.type() == Type.Basic.TEXT
        ? message + "; a date is written `date(\"2026-01-31\")`"
        : message;
  }
}
