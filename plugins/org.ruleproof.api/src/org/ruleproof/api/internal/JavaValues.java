package org.ruleproof.api.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Turns values into plain Java objects, and back. */
public final class JavaValues {
  private static final int LONG_DIGITS = 18;

  private JavaValues() {}

  /** Values whose types are not at hand: every number becomes a {@code BigDecimal}. */
  public static Map<String, Object> toJava(Map<String, Value> values) {
    Map<String, Object> objects = new LinkedHashMap<>();
    values.forEach((name, value) -> objects.put(name, toJava(value, Basic.NOTHING)));
    return Collections.unmodifiableMap(objects);
  }

  /** An immutable object. The type tells a {@code BigInteger} from a {@code BigDecimal}. */
  public static Object toJava(Value value, Type type) {
    if (value instanceof Num number) {
      return type == Basic.INTEGER ? number.numerator() : plain(number.toBigDecimal());
    } else if (value instanceof Value.Bool bool) {
      return bool.truth();
    } else if (value instanceof Value.Day day) {
      return day.date();
    } else if (value instanceof Value.Foreign foreign) {
      return foreign.object();
    } else if (value instanceof Elements container) {
      Type element = type instanceof Type.Container known ? known.element() : Basic.NOTHING;
      List<Object> objects =
          container.elements().stream().map(each -> toJava(each, element)).toList();
      return value instanceof SetValue
          ? Collections.unmodifiableSet(new LinkedHashSet<>(objects))
          : objects;
    }
    return value instanceof Value.Fields record ? fieldsToJava(record, type) : value.display();
  }

  /**
   * The value that an object stands for. Text is read as {@code --set} reads it.
   *
   * @throws BadValue if it is no value of the type
   */
  public static Value toValue(@Nullable Object object, Type type) {
    Value value = object == null ? null : convert(object, type);
    if (value == null) {
      String shown =
          object == null ? "null" : "the " + object.getClass().getSimpleName() + " " + object;
      throw new BadValue(shown + " is not " + Literals.describe(type));
    }
    return value;
  }

  private static @Nullable Value convert(Object object, Type type) {
    if (type instanceof Type.Opaque opaque) {
      return new Value.Foreign(opaque, object);
    } else if (object instanceof String text) {
      return Literals.parse(text, type);
    } else if (object instanceof Number number && type.isNumber()) {
      Num exact = exact(number);
      return exact == null || (type == Basic.INTEGER && !exact.isInteger()) ? null : exact;
    } else if (object instanceof Boolean truth && type == Basic.BOOLEAN) {
      return Value.of(truth);
    } else if (object instanceof LocalDate && type == Basic.DATE) {
      return Literals.parse(object.toString(), type);
    } else if (object instanceof Enum<?> constant && type instanceof Type.Enumeration) {
      return Literals.parse(constant.name(), type);
    } else if (object instanceof Collection<?> objects
        && type instanceof Type.Container container) {
      List<Value> elements =
          objects.stream().map(each -> toValue(each, container.element())).toList();
      return type instanceof Type.SetOf ? SetValue.of(elements) : ListValue.of(elements);
    }
    return object instanceof Map<?, ?> fields && type instanceof Type.RecordOf record
        ? fieldsToValue(fields, record)
        : null;
  }

  /** A {@code double} counts as the decimal that it prints as. */
  private static @Nullable Num exact(Number number) {
    if (number instanceof Long || number instanceof Integer) {
      return Num.of(number.longValue());
    }
    try {
      BigDecimal decimal =
          number instanceof BigDecimal given ? given : new BigDecimal(number.toString());
      if (decimal.scale() == 0 && decimal.precision() <= LONG_DIGITS) {
        return Num.of(decimal.longValue());
      }
      // An exponent could ask for more digits than any memory holds.
      Budget.STANDARD.require(Limit.DIGITS, Math.abs((long) decimal.scale()));
      return Num.of(decimal);
    } catch (NumberFormatException notFinite) {
      return null;
    }
  }

  /** Without an exponent, so that it prints as the command line would. */
  private static BigDecimal plain(BigDecimal number) {
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  private static Object fieldsToJava(Value.Fields record, Type type) {
    Map<String, Type> types = type instanceof Type.RecordOf known ? known.fields() : Map.of();
    Map<String, Object> fields = new LinkedHashMap<>();
    record
        .fields()
        .forEach(
            (name, field) ->
                fields.put(name, toJava(field, types.getOrDefault(name, Basic.NOTHING))));
    return Collections.unmodifiableMap(fields);
  }

  private static @Nullable Value fieldsToValue(Map<?, ?> objects, Type.RecordOf type) {
    if (!type.fields().keySet().equals(objects.keySet())) {
      return null;
    }
    Map<String, Value> fields = new LinkedHashMap<>();
    type.fields().forEach((name, field) -> fields.put(name, toValue(objects.get(name), field)));
    return new Value.Fields(fields);
  }
}
