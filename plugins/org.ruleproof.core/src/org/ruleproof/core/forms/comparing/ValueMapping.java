package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Carries values from the type that a name has in one version to the type that it has in another.
 * The literals of enumerations are matched by name.
 */
final class ValueMapping {
  private static final Type ANY_ENUMERATION = new Type.Enumeration("", List.of());

  private ValueMapping() {}

  /** Equal for two types that differ in their enumerations at most. */
  static Type shape(Type type) {
    if (type instanceof Type.Container container) {
      Type element = shape(container.element());
      return type instanceof Type.ListOf ? new Type.ListOf(element) : new Type.SetOf(element);
    } else if (type instanceof Type.RecordOf record) {
      Map<String, Type> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> shape(field));
      return new Type.RecordOf(fields);
    }
    return type instanceof Type.Enumeration ? ANY_ENUMERATION : type;
  }

  /** Whether values of the two types can be equal. */
  static boolean overlap(Type a, Type b) {
    return shape(a).join(shape(b)) != null;
  }

  /** Equal for two values of different versions just if they are written alike. */
  static Object portable(Value value) {
    if (value instanceof Elements container) {
      List<Object> elements = container.elements().stream().map(ValueMapping::portable).toList();
      return value instanceof SetValue ? new HashSet<>(elements) : elements;
    } else if (value instanceof Value.Fields record) {
      Map<String, Object> fields = new HashMap<>();
      record.fields().forEach((name, field) -> fields.put(name, portable(field)));
      return fields;
    }
    return value instanceof Value.Symbol ? value.display() : value;
  }

  /** The same value in another type; none where that type lacks it, or no term can say so. */
  static Encoded convert(Encoded from, Type type) {
    Term value = from.value();
    Terms terms = value.terms();
    if (type.accepts(value.type())) {
      return new Encoded(from.has(), CompoundTerms.widen(value, type));
    }
    if (type == Type.Basic.INTEGER && value.type().isNumber()) {
      return new Encoded(
          from.has().and(ArithmeticTerms.floor(value).eq(value)), ArithmeticTerms.floor(value));
    }
    if (type instanceof Type.RecordOf record && overlap(type, value.type())) {
      return convertFields(from, record);
    }
    Encoded converted = Encoded.constant(terms, Value.ABSENT, type);
    if (value.type() instanceof Type.Enumeration own) {
      for (Value literal : own.values()) {
        Term is = from.has().and(value.eq(terms.constant(literal, own)));
        converted =
            Encoded.pick(is, Encoded.constant(terms, convert(literal, type), type), converted);
      }
    }
    return converted;
  }

  private static Encoded convertFields(Encoded from, Type.RecordOf type) {
    Term has = from.has();
    List<Term> fields = new ArrayList<>();
    for (Map.Entry<String, Type> field : type.fields().entrySet()) {
      Term given = CompoundTerms.field(from.value(), field.getKey());
      Encoded converted = convert(Encoded.of(given), field.getValue());
      has = has.and(converted.has());
      fields.add(converted.value());
    }
    return new Encoded(has, CompoundTerms.record(has.terms(), type, fields));
  }

  /** The counterpart for a known value of the type {@code from}. */
  static Value convert(Value value, Type from, Type type) {
    if (type.accepts(from)) {
      return value;
    }
    return overlap(from, type) ? convert(value, type) : Value.ABSENT;
  }

  private static Value convert(Value value, Type type) {
    if (value instanceof Elements given && type instanceof Type.Container container) {
      List<Value> elements =
          given.elements().stream().map(each -> convert(each, container.element())).toList();
      Value whole = value instanceof SetValue ? SetValue.of(elements) : ListValue.of(elements);
      return elements.contains(Value.ABSENT) ? Value.ABSENT : whole;
    } else if (value instanceof Value.Fields given && type instanceof Type.RecordOf record) {
      Map<String, Value> fields = new LinkedHashMap<>();
      record.fields().forEach((name, field) -> fields.put(name, convert(given.get(name), field)));
      return fields.containsValue(Value.ABSENT) ? Value.ABSENT : new Value.Fields(fields);
    } else if (value instanceof Value.Symbol) {
      return type instanceof Type.Enumeration enumeration
          ? enumeration.literal(value.display()).map(Value.class::cast).orElse(Value.ABSENT)
          : Value.ABSENT;
    }
    boolean fraction = type == Type.Basic.INTEGER && value instanceof Num n && !n.isInteger();
    return fraction ? Value.ABSENT : value;
  }

  /** That both have no value, or the same one. {@code b} is of the given type. */
  static Term alike(Encoded a, Encoded b, Type type) {
    if (a.equals(b)) {
      return a.has().terms().truth(true);
    }
    Encoded converted = convert(a, type);
    Term equal = converted.has().and(b.has()).and(converted.value().eq(b.value()));
    return a.has().pick(equal, b.has().not());
  }
}
