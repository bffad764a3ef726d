package org.ruleproof.ide.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Names, values and ranges in the words of whoever fills a form. */
public final class ValueWording {
  private static final Pattern CAPITAL = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})");
  static final int PLACES = 6;

  private ValueWording() {}

  /** The label; without one, the name as words: "First name" for {@code first-name}. */
  static String label(String label, String name) {
    if (!label.isEmpty()) {
      return label;
    }
    String words = name.replaceAll("(?<=[\\p{L}\\p{N}])[-_]++(?=[\\p{L}\\p{N}])", " ");
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** The same of a block, whose name has a capital for each word. */
  static String title(String label, String name) {
    return label(
        label,
        CAPITAL.matcher(name).replaceAll(letter -> " " + letter.group().toLowerCase(Locale.ROOT)));
  }

  /** A name without those of the entries, menus and groups that hold it. */
  static String ownName(String name) {
    return name.replaceFirst("^.*[./](?=.)", "");
  }

  /** As in "1 entry" and "2 entries". */
  public static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  static String of(Value value) {
    if (value instanceof Value.Bool bool) {
      return bool.truth() ? "Yes" : "No";
    } else if (value instanceof Value.Symbol) {
      return label("", value.display());
    } else if (value instanceof Num number && !number.terminates()) {
      return "about " + number.round(PLACES);
    } else if (value instanceof Elements all) {
      return all.elements().isEmpty()
          ? "None"
          : all.elements().stream().map(ValueWording::of).collect(Collectors.joining(", "));
    } else if (Presence.shown(value) instanceof Value.Fields record) {
      return record.fields().entrySet().stream()
          .map(field -> label("", field.getKey()) + ": " + of(field.getValue()))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value == Value.SIGNAL ? "Yes" : value.display();
  }

  /** What an answer has to be, to follow "Enter": "a whole number from 18 to 99". */
  public static String expected(Type type, Refinement refinement) {
    Range range = refinement.range();
    Range size = refinement.size();
    String what = noun(type, refinement);
    if (range != null) {
      return what
          + (type == Type.Basic.DATE
              ? " "
              : range.low() != null && range.high() != null ? " " : " that is ")
          + of(range.closed(type));
    }
    return size == null
        ? what
        : "%s (%s %s)"
            .formatted(
                what,
                of(size.closed(Type.Basic.INTEGER)),
                type == Type.Basic.TEXT ? "characters" : "of them");
  }

  private static String noun(Type type, Refinement refinement) {
    if (type instanceof Type.Container container) {
      return "values between %s, with commas, each %s"
          .formatted(
              type instanceof Type.SetOf ? "{ and }" : "[ and ]",
              expected(container.element(), refinement.ofElement()));
    } else if (type instanceof Type.RecordOf record) {
      return record.fields().entrySet().stream()
          .map(
              field ->
                  field.getKey()
                      + ": "
                      + expected(field.getValue(), refinement.ofField(field.getKey())))
          .collect(Collectors.joining(", ", "(", ")"));
    } else if (type instanceof Type.Opaque) {
      return "text";
    }
    return type == Type.Basic.DATE
        ? "a date"
        : type == Type.Basic.DECIMAL ? "a number" : Literals.describe(type);
  }

  /** "from 1 to 6", "at least 18", "on or before 2027-12-31". */
  public static String of(Range range) {
    Value low = range.low();
    Value high = range.high();
    if (low != null && high != null && !range.lowExcluded() && !range.highExcluded()) {
      return low.equals(high) ? "exactly " + of(low) : "from " + of(low) + " to " + of(high);
    }
    List<String> ends = new ArrayList<>();
    if (low != null) {
      ends.add(
          compared(
                  range.lowExcluded() ? Comparison.GREATER : Comparison.AT_LEAST,
                  low instanceof Value.Day)
              + of(low));
    }
    if (high != null) {
      ends.add(
          compared(
                  range.highExcluded() ? Comparison.LESS : Comparison.AT_MOST,
                  high instanceof Value.Day)
              + of(high));
    }
    return String.join(" and ", ends);
  }

  /** What stands between "is" and the right side. */
  static String compared(Comparison comparison, boolean dates) {
    return switch (comparison) {
      case EQUAL -> "";
      case NOT_EQUAL -> "other than ";
      case LESS -> dates ? "before " : "less than ";
      case AT_MOST -> dates ? "on or before " : "at most ";
      case GREATER -> dates ? "after " : "more than ";
      case AT_LEAST -> dates ? "on or after " : "at least ";
    };
  }
}
