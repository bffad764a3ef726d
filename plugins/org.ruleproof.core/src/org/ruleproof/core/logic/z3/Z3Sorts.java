package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.EnumSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Symbol;
import com.microsoft.z3.TupleSort;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Types and values in Z3's terms. Dates are day numbers, and opaque values texts. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Sorts {
  private static final Type SIGNAL = new Type.Enumeration("signal", List.of("()"));

  private final Context context;
  private final Z3Texts texts;
  private final Z3Lists lists;
  private final Map<Type, Sort> sorts = new HashMap<>();
  private final Set<Value> mentioned = new HashSet<>();
  private int declared;

  Z3Sorts(Context context, Z3Texts texts, Z3Lists lists) {
    this.lists = lists;
    this.texts = texts;
    this.context = context;
  }

  Z3Texts texts() {
    return texts;
  }

  Z3Lists lists() {
    return lists;
  }

  /** The texts that have been met as constants. */
  Set<Value> mentioned() {
    return mentioned;
  }

  Sort of(Type type) {
    Sort sort = sorts.get(type);
    if (sort == null) {
      sort = declare(type);
      sorts.put(type, sort);
    }
    return sort;
  }

  private Sort declare(Type type) {
    return type.accept(
        new Type.Visitor<Sort>() {
          @Override
          public Sort basic(Basic basic) {
            return switch (basic) {
              case BOOLEAN -> context.getBoolSort();
              case INTEGER, DATE, NOTHING -> context.getIntSort();
              case DECIMAL -> context.getRealSort();
              case TEXT -> texts.sort();
              case SIGNAL -> of(SIGNAL);
            };
          }

          @Override
          public Sort list(Type.ListOf list) {
            return lists.sort(of(list.element()));
          }

          @Override
          public Sort set(Type.SetOf set) {
            return context.mkSetSort(of(set.element()));
          }

          @Override
          public Sort record(Type.RecordOf record) {
            Sort[] fields =
                order(record).stream()
                    .map(record.fields()::get)
                    .map(Z3Sorts.this::of)
                    .toArray(Sort[]::new);
            return context.mkTupleSort(symbols(1)[0], symbols(fields.length), fields);
          }

          @Override
          public Sort enumeration(Type.Enumeration enumeration) {
            return context.mkEnumSort(symbols(1)[0], symbols(enumeration.literals().size()));
          }

          @Override
          public Sort opaque(Type.Opaque opaque) {
            return texts.sort();
          }
        });
  }

  private Symbol[] symbols(int count) {
    return Stream.generate(() -> context.mkSymbol("s" + declared++))
        .limit(count)
        .toArray(Symbol[]::new);
  }

  private static List<String> order(Type.RecordOf type) {
    return type.fields().keySet().stream().sorted().toList();
  }

  Expr record(Type.RecordOf type, Function<String, Expr> fields) {
    return ((TupleSort) of(type))
        .mkDecl()
        .apply(order(type).stream().map(fields).toArray(Expr[]::new));
  }

  Expr field(Expr record, Type.RecordOf type, String name) {
    FuncDecl accessor = ((TupleSort) of(type)).getFieldDecls()[order(type).indexOf(name)];
    return accessor.apply(record);
  }

  Expr container(Type.Container type, List<Expr> elements) {
    if (type instanceof Type.SetOf) {
      Expr set = context.mkEmptySet(of(type.element()));
      for (Expr element : elements) {
        set = context.mkSetAdd(set, element);
      }
      return set;
    }
    return lists.literal(of(type), elements);
  }

  Expr constant(Value value, Type type) {
    if (value instanceof Num number) {
      return type == Basic.DECIMAL
          ? context.mkReal(number.numerator() + "/" + number.denominator())
          : context.mkInt(number.toString());
    }
    if (value instanceof Elements elements) {
      Type.Container container = (Type.Container) type;
      return container(
          container,
          elements.elements().stream()
              .map(element -> constant(element, container.element()))
              .toList());
    }
    if (value instanceof Value.Fields fields) {
      Type.RecordOf record = (Type.RecordOf) type;
      return record(
          record,
          name -> constant(fields.get(name), Objects.requireNonNull(record.fields().get(name))));
    }
    if (value instanceof Value.Day day) {
      return context.mkInt(day.epochDay());
    }
    if (value instanceof Value.Bool bool) {
      return context.mkBool(bool.truth());
    }
    if (value instanceof Value.Symbol || value == Value.SIGNAL) {
      return ((EnumSort) of(type))
          .getConst(value instanceof Value.Symbol symbol ? symbol.index() : 0);
    }
    mentioned.add(value);
    return texts.constant(value.display());
  }
}
