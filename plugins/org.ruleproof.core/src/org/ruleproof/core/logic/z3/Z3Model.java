package org.ruleproof.core.logic.z3;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.Context;
import com.microsoft.z3.EnumSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.RatNum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * Reads values out of a Z3 model. What has no counterpart here, such as an irrational number or an
 * endless set, is read as something near it: every model is checked afterwards.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Model {
  private static final int LONGEST_LIST = 10_000;
  private static final int IRRATIONAL_PLACES = 20;
  private static final Range DAYS =
      new Range(Num.of(-300_000_000_000L), Num.of(300_000_000_000L), false);

  private final Context context;
  private final com.microsoft.z3.Model model;
  private final Z3Sorts sorts;
  private final Z3Terms translation;
  private final Function<Expr, String> texts;

  Z3Model(Context context, com.microsoft.z3.Model model, Z3Sorts sorts, Z3Terms translation) {
    this.context = context;
    this.model = model;
    this.sorts = sorts;
    this.translation = translation;
    texts = sorts.texts().reader(model);
  }

  Value valueOf(Term term) {
    return read(translation.of(term), term.type());
  }

  private Value read(Expr expression, Type type) {
    Expr value = model.eval(expression, true);
    return type.accept(
        new Type.Visitor<Value>() {
          @Override
          public Value basic(Basic basic) {
            return switch (basic) {
              case BOOLEAN -> Value.of(value.isTrue());
              case INTEGER, DECIMAL, NOTHING -> number(value);
              case TEXT -> new Value.Text(texts.apply(value));
              case DATE ->
                  new Value.Day(DAYS.contains(number(value)) ? number(value).longValue() : 0);
              case SIGNAL -> Value.SIGNAL;
            };
          }

          @Override
          public Value list(Type.ListOf list) {
            return elementsInOrder(value, list.element());
          }

          @Override
          public Value set(Type.SetOf set) {
            return members(value, set.element());
          }

          @Override
          public Value record(Type.RecordOf record) {
            Map<String, Value> fields = new LinkedHashMap<>();
            record
                .fields()
                .forEach(
                    (name, field) ->
                        fields.put(name, read(sorts.field(value, record, name), field)));
            return new Value.Fields(fields);
          }

          @Override
          public Value enumeration(Type.Enumeration enumeration) {
            int index = Arrays.asList(((EnumSort) sorts.of(type)).getConsts()).indexOf(value);
            return new Value.Symbol(enumeration, Math.max(0, index));
          }

          @Override
          public Value opaque(Type.Opaque opaque) {
            return new Value.Foreign(opaque, texts.apply(value));
          }
        });
  }

  private static Num number(Expr value) {
    if (value instanceof IntNum integer) {
      return Num.of(integer.getBigInteger());
    }
    if (value instanceof RatNum ratio) {
      return Num.of(ratio.getBigIntNumerator(), ratio.getBigIntDenominator());
    }
    return value instanceof AlgebraicNum irrational ? nearby(irrational) : Num.ZERO;
  }

  /** A fraction near it whose decimals do not end either, so that it is refused for that reason. */
  private static Num nearby(AlgebraicNum irrational) {
    Num close = number(irrational.toLower(IRRATIONAL_PLACES)).round(IRRATIONAL_PLACES);
    return close.plus(Num.tenTo(-IRRATIONAL_PLACES).dividedBy(Num.of(3)));
  }

  private Value elementsInOrder(Expr list, Type element) {
    Num size = number(sorts.lists().sizeIn(model, list));
    List<Value> elements = new ArrayList<>();
    for (int i = 0; i < LONGEST_LIST && Num.of(i).compare(size) < 0; i++) {
      elements.add(read(sorts.lists().element(list, context.mkInt(i)), element));
    }
    return ListValue.of(elements);
  }

  /** The members among the values that the set's own definition or any condition mentions. */
  private Value members(Expr set, Type element) {
    List<Expr> candidates = new ArrayList<>(translation.met(element));
    if (element instanceof Type.Enumeration enumeration) {
      enumeration.values().forEach(literal -> candidates.add(sorts.constant(literal, element)));
    }
    for (Expr rest = set; rest.isApp() && rest.isStore(); rest = rest.getArgs()[0]) {
      candidates.add(rest.getArgs()[1]);
    }
    return SetValue.of(
        candidates.stream()
            .filter(candidate -> model.eval(context.mkSetMembership(candidate, set), true).isTrue())
            .map(candidate -> read(candidate, element))
            .toList());
  }
}
