package org.ruleproof.core.values;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type.Basic;

/** Turns text into a value of a known type: an answer, or the argument of a conversion. */
public final class Literals {
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)");
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)");
  private static final int LONGEST_QUOTED = 60;

  private Literals() {}

  /**
   * Reads text, dates, enumerations and opaque values raw, and anything else as a literal.
   *
   * @throws BadValue if the text is no value of the type
   */
  public static Value parse(String text, Type type) {
    if (type == Basic.TEXT) {
      return new Value.Text(text);
    }
    if (type instanceof Type.Opaque opaque) {
      return new Value.Foreign(opaque, text);
    }
    if (type instanceof Type.Container || type instanceof Type.RecordOf) {
      return new CompoundLiteral(text).whole(type);
    }
    Value value = simple(text.strip(), type);
    if (value == null) {
      throw refusal(text, describe(type));
    }
    return value;
  }

  /** What a value of the type looks like, to follow "is not" or "enter". */
  public static String describe(Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return "one of " + String.join(", ", enumeration.literals());
    }
    if (!(type instanceof Basic basic)) {
      return "a value of type " + type;
    }
    return switch (basic) {
      case BOOLEAN -> "true or false";
      case INTEGER -> "a whole number";
      case DECIMAL -> "a number such as 12 or 1.5";
      case TEXT -> "text";
      case DATE -> "a date such as 2026-01-31";
      case SIGNAL -> "the signal ()";
      case NOTHING -> "nothing";
    };
  }

  static BadValue refusal(String text, String expected) {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return new BadValue(Spelling.text(shown) + " is not " + expected);
  }

  private static @Nullable Value simple(String text, Type type) {
    if (type instanceof Type.Enumeration enumeration) {
      return enumeration.literal(text).orElse(null);
    }
    return switch ((Basic) type) {
      case BOOLEAN -> truth(text);
      case INTEGER, DECIMAL -> number(text, type == Basic.INTEGER);
      case DATE -> date(text);
      case SIGNAL -> text.equals("()") ? Value.SIGNAL : null;
      case TEXT, NOTHING -> null;
    };
  }

  private static @Nullable Value truth(String text) {
    boolean truth = text.equalsIgnoreCase("true");
    return truth || text.equalsIgnoreCase("false") ? Value.of(truth) : null;
  }

  private static @Nullable Value number(String text, boolean whole) {
    if (!NUMBER.matcher(text).matches()) {
      return null;
    }
    Num number = Num.of(new BigDecimal(text));
    return whole && !number.isInteger() ? null : number;
  }

  private static @Nullable Value date(String text) {
    Matcher parts = DATE.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    int year = Integer.parseInt(parts.group(1));
    int month = Integer.parseInt(parts.group(2));
    int day = Integer.parseInt(parts.group(3));
    try {
      return year == 0 ? null : Value.Day.of(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
