package org.ruleproof.core.logic;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** What each kind of term computes. Constant folding and the checking of models both use it. */
public final class TermSemantics {
  private static final Type.Visitor<Value> PLACEHOLDER =
      new Type.Visitor<Value>() {
        @Override
        public Value basic(Basic basic) {
          return switch (basic) {
            case BOOLEAN -> Value.FALSE;
            case INTEGER, DECIMAL, NOTHING -> Num.ZERO;
            case TEXT -> plainText(0);
            case DATE -> Value.Day.of(LocalDate.of(2000, 1, 1));
            case SIGNAL -> Value.SIGNAL;
          };
        }

        @Override
        public Value list(Type.ListOf list) {
          return ListValue.EMPTY;
        }

        @Override
        public Value set(Type.SetOf set) {
          return SetValue.EMPTY;
        }

        @Override
        public Value record(Type.RecordOf record) {
          return fields(
              record, record.fields().values().stream().map(TermSemantics::placeholder).toList());
        }

        @Override
        public Value enumeration(Type.Enumeration enumeration) {
          return new Value.Symbol(enumeration, 0);
        }

        @Override
        public Value opaque(Type.Opaque opaque) {
          return new Value.Foreign(opaque, "a");
        }
      };

  private TermSemantics() {}

  /** The plainest value of a type. */
  public static Value placeholder(Type type) {
    return type.accept(PLACEHOLDER);
  }

  /** The texts {@code a} to {@code z}, then {@code a1} and so on. */
  public static Value plainText(int index) {
    return new Value.Text(
        (char) ('a' + index % 26) + (index < 26 ? "" : Integer.toString(index / 26)));
  }

  /** The value of a term with operands, given theirs. */
  public static Value of(Term term, List<Value> values) {
    Value a = values.isEmpty() ? Value.ABSENT : values.get(0);
    Value b = values.size() < 2 ? Value.ABSENT : values.get(1);
    return switch (term.kind()) {
      case CONSTANT, VARIABLE, GUESS, CALL -> throw new IllegalArgumentException(term.toString());
      case NOT -> Value.of(a == Value.FALSE);
      case AND -> Value.of(!values.contains(Value.FALSE));
      case OR -> Value.of(values.contains(Value.TRUE));
      case IF -> values.get(a == Value.TRUE ? 1 : 2);
      case EQUAL -> Value.of(a.equals(b));
      case LESS_OR_EQUAL -> Value.of(a.compareTo(b) <= 0);
      case COUNT -> Num.of(Collections.frequency(values, Value.TRUE));
      case AT_MOST -> Value.of(Collections.frequency(values, Value.TRUE) <= term.bound());
      case PLUS -> ((Num) a).plus((Num) b);
      case TIMES -> ((Num) a).times((Num) b);
      case QUOTIENT -> Num.ZERO.equals(b) ? b : ((Num) a).dividedBy((Num) b);
      case DIV -> Num.ZERO.equals(b) ? b : ((Num) a).div((Num) b);
      case MOD -> Num.ZERO.equals(b) ? b : ((Num) a).mod((Num) b);
      case FLOOR -> ((Num) a).floor();
      case DAY_NUMBER -> Num.of(((Value.Day) a).epochDay());
      case DATE -> new Value.Day(clamp((Num) a, Long.MIN_VALUE / 2, Long.MAX_VALUE / 2));
      case YEAR -> CalendarTerms.year(a);
      case MONTH -> CalendarTerms.month(a);
      case DAY -> CalendarTerms.day(a);
      case RANK -> CalendarTerms.rank(a);
      case ADD_MONTHS -> CalendarTerms.monthsLater(a, (Num) b);
      case LIST -> ListValue.of(values);
      case CONCAT -> concat(a, b);
      case SIZE -> Num.of(size(a));
      case ELEMENT -> element((ListValue) a, (Num) b, term.type());
      case SLICE -> slice((ListValue) a, (Num) b, (Num) values.get(2));
      case CONTAINS -> Value.of(contains(a, b));
      case SUBSTRING -> substring(a, (Num) b, (Num) values.get(2));
      case MATCHES -> Value.of(TextTerms.pattern(term).accepts(a.display()));
      case SET -> SetValue.of(values);
      case UNION -> ((SetValue) a).union((SetValue) b);
      case INTERSECT -> ((SetValue) a).intersect((SetValue) b);
      case EXCEPT -> ((SetValue) a).except((SetValue) b);
      case RECORD -> fields((Type.RecordOf) term.type(), values);
      case FIELD -> ((Value.Fields) a).get(term.field());
    };
  }

  /** Joins two lists or two texts. */
  public static Value concat(Value a, Value b) {
    return a instanceof ListValue list
        ? list.concat((ListValue) b)
        : new Value.Text(a.display() + b.display());
  }

  /** The characters from one index up to another, counted from 0, as far as there are any. */
  public static Value substring(Value text, Num from, Num to) {
    int[] characters = text.display().codePoints().toArray();
    int start = (int) clamp(from, -1, characters.length);
    return new Value.Text(
        start < 0
            ? ""
            : new String(characters, start, (int) clamp(to, start, characters.length) - start));
  }

  /** The size of a list, set or text. */
  public static int size(Value value) {
    return value instanceof Value.Text text
        ? text.text().codePointCount(0, text.text().length())
        : ((Elements) value).elements().size();
  }

  /** Whether a list or set holds an element, or a text another. */
  public static boolean contains(Value whole, Value part) {
    return whole instanceof Elements elements
        ? elements.contains(part)
        : whole.display().contains(part.display());
  }

  static Value fields(Type.RecordOf type, List<Value> values) {
    Map<String, Value> fields = new LinkedHashMap<>();
    type.fields().keySet().forEach(name -> fields.put(name, values.get(fields.size())));
    return new Value.Fields(fields);
  }

  private static Value element(ListValue list, Num index, Type type) {
    int at = (int) clamp(index, -1, list.size());
    return at >= 0 && at < list.size() ? list.get(at) : placeholder(type);
  }

  private static Value slice(ListValue list, Num from, Num to) {
    int start = (int) clamp(from, -1, list.size());
    return start < 0 ? ListValue.EMPTY : list.slice(start, (int) clamp(to, start, list.size()));
  }

  private static long clamp(Num integer, long low, long high) {
    if (!integer.isLong()) {
      return integer.signum() < 0 ? low : high;
    }
    return Math.max(low, Math.min(high, integer.longValue()));
  }
}
