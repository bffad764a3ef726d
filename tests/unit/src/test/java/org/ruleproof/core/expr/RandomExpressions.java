package org.ruleproof.core.expr;

import static org.ruleproof.core.values.Type.Basic.BOOLEAN;
import static org.ruleproof.core.values.Type.Basic.DATE;
import static org.ruleproof.core.values.Type.Basic.DECIMAL;
import static org.ruleproof.core.values.Type.Basic.INTEGER;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Calendar;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.Conversion;
import org.ruleproof.core.expr.operators.FieldSelection;
import org.ruleproof.core.expr.operators.IntegerRange;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.expr.operators.MakeDate;
import org.ruleproof.core.expr.operators.MakeRecord;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.Power;
import org.ruleproof.core.expr.operators.Refusal;
import org.ruleproof.core.expr.operators.ReplaceFields;
import org.ruleproof.core.expr.operators.Rounding;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.expr.operators.TextFunction;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Well-typed random expressions that use every operator and every kind of node. */
final class RandomExpressions {
  static final Type.Enumeration COLOUR =
      new Type.Enumeration("Colour", List.of("red", "green", "blue"));
  static final List<Type> TYPES =
      List.of(
          BOOLEAN,
          INTEGER,
          DECIMAL,
          TEXT,
          DATE,
          COLOUR,
          new Type.ListOf(INTEGER),
          new Type.ListOf(DECIMAL),
          new Type.SetOf(INTEGER),
          new Type.SetOf(COLOUR),
          new Type.RecordOf(new TreeMap<>(Map.of("n", INTEGER, "t", TEXT))));
  static final List<Operator> OPERATORS =
      Stream.<Operator[]>of(
              Logic.values(),
              Comparison.values(),
              Arithmetic.values(),
              Rounding.values(),
              Aggregate.values(),
              Calendar.values(),
              Sequence.values(),
              Membership.values(),
              TextFunction.values(),
              new Operator[] {
                ListFunction.SORT,
                ListFunction.DISTINCT,
                ListFunction.SLICE,
                ListFunction.REPLACE,
                IntegerRange.CLOSED,
                Power.ANY,
                MakeDate.OF_PARTS,
                new ReplaceFields(List.of("n")),
                new MakeRecord(List.of("t", "n")),
                new FieldSelection("n"),
                new FieldSelection("t"),
                new Conversion(TEXT),
                new Conversion(INTEGER)
              })
          .flatMap(Arrays::stream)
          .toList();
  static final List<Variable> VARIABLES =
      IntStream.range(0, 2 * TYPES.size())
          .mapToObj(slot -> new Variable("v" + slot, TYPES.get(slot / 2), slot, Span.NONE))
          .toList();

  private static final Set<Operator> TERNARY =
      Set.of(TextFunction.SUBSTRING, ListFunction.SLICE, ListFunction.REPLACE, MakeDate.OF_PARTS);

  private static final Source PLACES = Source.of("random", " ".repeat(100_000));

  private final Random random;
  private final List<Binding> locals = new ArrayList<>();
  private int places;

  RandomExpressions(Random random) {
    this.random = random;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Value value(Type type) {
    if (type instanceof Type.Container container) {
      List<Value> elements =
          Stream.generate(() -> value(container.element())).limit(random.nextInt(4)).toList();
      return type instanceof Type.ListOf ? ListValue.of(elements) : SetValue.of(elements);
    }
    if (type instanceof Type.RecordOf) {
      return new Value.Fields(new TreeMap<>(Map.of("n", value(INTEGER), "t", value(TEXT))));
    }
    if (type == COLOUR) {
      return any(COLOUR.values());
    }
    return switch ((Type.Basic) type) {
      case BOOLEAN -> Value.of(random.nextBoolean());
      case INTEGER -> Num.of(random.nextInt(9) - 4);
      case DECIMAL -> Num.of(random.nextInt(21) - 10).dividedBy(Num.of(4));
      case DATE ->
          Value.Day.of(
              LocalDate.of(any(List.of(1900, 2000, 2023, 2024)), 1 + random.nextInt(4), 1)
                  .minusDays(random.nextInt(4)));
      default -> new Value.Text(any(List.of("", "a", "ab", "7", "\\u{41}", "é😀")));
    };
  }

  /** An operator applied to variables, so that nothing folds away. */
  Expr applicationOf(Operator operator) {
    List<Type> types = operandTypes(operator);
    while (!TYPES.contains(
        Objects.requireNonNullElse(operator.resultType(types), Type.Basic.NOTHING))) {
      types = operandTypes(operator);
    }
    return Exprs.apply(
        operator,
        place(),
        types.stream().map(type -> random.nextInt(5) == 0 ? constant(type) : read(type)).toList());
  }

  private List<Type> operandTypes(Operator operator) {
    if (TERNARY.contains(operator)) {
      return List.of(any(TYPES), INTEGER, any(TYPES.subList(1, 3)));
    }
    int count =
        1 + random.nextInt(operator == Logic.COUNT || operator instanceof Aggregate ? 3 : 2);
    return Stream.generate(() -> any(TYPES)).limit(count).toList();
  }

  Expr of(Type type, int depth) {
    if (depth == 0) {
      List<Binding> fitting = locals.stream().filter(local -> type.accepts(local.type())).toList();
      if (!fitting.isEmpty() && random.nextBoolean()) {
        return new Expr.Local(any(fitting), place());
      }
      return random.nextInt(3) == 0 ? constant(type) : read(type);
    }
    Expr built =
        switch (random.nextInt(12)) {
          case 0, 1 -> choice(type, depth - 1);
          case 2 ->
              new Expr.Coalesce(List.of(of(type, depth - 1), of(type, depth - 1)), type, place());
          case 3 -> where(type, depth - 1);
          case 4 -> call(type, depth - 1);
          case 5, 6 -> loop(type, depth - 1);
          case 7, 8 -> type.isNumber() ? chain(depth - 1) : junction(depth - 1);
          case 9 -> new Expr.HasValue(of(any(TYPES), depth - 1), place());
          default -> application(type, depth - 1);
        };
    return type.accepts(built.type()) ? built : application(type, depth - 1);
  }

  private Expr application(Type type, int depth) {
    for (int attempt = 0; attempt < 5000; attempt++) {
      Operator operator = any(OPERATORS);
      List<Type> types = operandTypes(operator);
      if (type.equals(operator.resultType(types))) {
        return Exprs.apply(
            operator, place(), types.stream().map(operand -> of(operand, depth)).toList());
      }
    }
    return of(type, 0);
  }

  private Expr chain(int depth) {
    Expr first = of(INTEGER, depth);
    List<Expr.Link> links = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Operator operator =
          any(List.of(Arithmetic.ADD, Arithmetic.SUBTRACT, Arithmetic.DIV, Arithmetic.MOD));
      links.add(new Expr.Link(operator, of(INTEGER, depth), INTEGER, place()));
    }
    return new Expr.Chain(first, links, place());
  }

  private Expr junction(int depth) {
    List<Expr> parts =
        Stream.generate(() -> of(BOOLEAN, depth)).limit(2 + random.nextInt(2)).toList();
    return new Expr.Junction(any(List.of(Expr.Connective.values())), parts, place());
  }

  private Expr choice(Type type, int depth) {
    List<Expr.Branch> branches =
        Stream.generate(() -> new Expr.Branch(of(BOOLEAN, depth), of(type, depth), place()))
            .limit(1 + random.nextInt(2))
            .toList();
    Expr otherwise =
        switch (random.nextInt(6)) {
          case 0 -> null;
          case 1 -> Exprs.apply(Refusal.FAIL, place(), of(TEXT, 0));
          default -> of(type, depth);
        };
    return new Expr.Choice(branches, otherwise, true, type, place());
  }

  private Expr where(Type type, int depth) {
    Expr value = of(any(List.of(type, INTEGER)), depth);
    Binding name = new Binding("w", value.type());
    return new Expr.Where(
        List.of(new Expr.Definition(name, value)), with(name, () -> of(type, depth)), place());
  }

  private Expr call(Type type, int depth) {
    Binding parameter = new Binding("p", any(List.of(type, DECIMAL)));
    Function function = new Function("f", List.of(parameter), type, place());
    List<Binding> outer = List.copyOf(locals);
    locals.clear();
    function.define(with(parameter, () -> of(type, depth)));
    locals.addAll(outer);
    Expr call = new Expr.Call(function, List.of(of(parameter.type(), depth)), place());
    return parameter.type().accepts(type) && random.nextBoolean()
        ? new Expr.Call(function, List.of(call), place())
        : call;
  }

  private Expr loop(Type type, int depth) {
    Expr source = of(any(TYPES.subList(6, 10)), depth);
    Binding name = new Binding("x", ((Type.Container) source.type()).element());
    Expr filter = random.nextBoolean() ? with(name, () -> of(BOOLEAN, depth)) : null;
    if (type instanceof Type.ListOf && random.nextInt(3) == 0) {
      Expr lists = with(name, () -> of(type, depth));
      return Exprs.apply(
          ListFunction.FLATTEN,
          place(),
          new Expr.Loop(Expr.Gathering.LIST, name, source, filter, lists, place()));
    }
    if (type instanceof Type.ListOf list) {
      return new Expr.Loop(
          Expr.Gathering.LIST,
          name,
          source,
          filter,
          with(name, () -> of(list.element(), depth)),
          place());
    }
    Expr.Gathering gathering = random.nextBoolean() ? Expr.Gathering.ALL : Expr.Gathering.SOME;
    return new Expr.Loop(
        gathering, name, source, filter, with(name, () -> of(BOOLEAN, depth)), place());
  }

  private Expr with(Binding name, Supplier<Expr> body) {
    locals.add(name);
    Expr result = body.get();
    locals.remove(name);
    return result;
  }

  private Expr constant(Type type) {
    return new Expr.Constant(value(type), type, place());
  }

  private Expr read(Type type) {
    return new Expr.Read(
        any(VARIABLES.stream().filter(variable -> variable.type().equals(type)).toList()), place());
  }

  private Span place() {
    places++;
    return PLACES.span(places, places);
  }
}
