package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.RowTest;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Tells which expressions of two versions are built alike, along with the functions and tables that
 * they use. These mean the same, which the solver cannot see through a loop, a recursion or a
 * function from Java. Layout does not count, nor do the names of locals, functions and tables.
 */
final class Fingerprints {
  private static final Pattern STORED = Pattern.compile("[^;]*\\bfrom\\s*(\"[^\"]*\")");

  private final Map<Table, Integer> tableNumbers = new HashMap<>();
  private final Map<Object, Integer> numbersByRows = new HashMap<>();

  /**
   * Equal for two expressions only if they give the same.
   *
   * @param variables what stands for each variable that is read
   */
  List<Object> of(Expr expression, Function<Variable, Object> variables) {
    Walk walk = new Walk(variables);
    Exprs.walkThroughCalls(
        expression,
        part -> {
          walk.tokens.add(part.getClass());
          walk.tokens.add(ValueMapping.shape(part.type()));
          walk.tokens.add(part.accept(walk));
        });
    return walk.tokens;
  }

  /** Equal for two tables that give the same as operators: the same values, or the same rows. */
  int of(Table table) {
    return tableNumbers.computeIfAbsent(
        table,
        absent -> {
          List<Object> rows =
              table.rows().list().stream()
                  .map(row -> table.computes() ? keys(row) : of(row))
                  .toList();
          Object contents =
              table.computes() || table.rows().orderMatters() ? rows : new HashSet<>(rows);
          return numbersByRows.computeIfAbsent(
              List.of(table.policy() == HitPolicy.ALL, table.computes(), contents),
              unknown -> numbersByRows.size());
        });
  }

  /** Equal for two rows that are written alike. What a formula reads may have changed. */
  static Object of(KeyedRow row) {
    Object value =
        row.constant() == Value.ABSENT && row.formula() != null
            ? Optional.of(row.formula().place().text().replaceAll("\\s+", ""))
            : ValueMapping.portable(row.constant());
    return List.of(keys(row), value);
  }

  private static Object keys(KeyedRow row) {
    return row.otherwise()
        ? List.of()
        : row.keys().columns().stream().map(Fingerprints::key).toList();
  }

  /** A set is in the order of its type, which may have changed. */
  private static Object key(Key key) {
    return key.isListed()
        ? key.parts().stream()
            .map(single -> ValueMapping.portable(requireNonNull(single.low())))
            .collect(Collectors.toUnmodifiableSet())
        : key;
  }

  /** Gives what tells a part from others of its class and type, and how many parts follow it. */
  private final class Walk implements Expr.Visitor<Object> {
    final List<Object> tokens = new ArrayList<>();
    private final Function<Variable, Object> variables;
    private final Map<Object, Integer> numbers = new HashMap<>();

    Walk(Function<Variable, Object> variables) {
      this.variables = variables;
    }

    /** A local name or a function, by the order in which it is first met. */
    private Integer number(Object named) {
      return numbers.computeIfAbsent(named, absent -> numbers.size());
    }

    private Object operator(Operator operator) {
      if (operator instanceof Table table) {
        return of(table);
      } else if (operator instanceof RowTest test) {
        return List.of(of(test.table()), test.from(), test.to());
      }
      return operator instanceof RangeCheck check ? check.refinement() : operator;
    }

    @Override
    public Object constant(Expr.Constant constant) {
      return ValueMapping.portable(constant.value());
    }

    @Override
    public Object read(Expr.Read read) {
      return variables.apply(read.variable());
    }

    @Override
    public Object local(Expr.Local local) {
      return number(local.binding());
    }

    @Override
    public Object apply(Expr.Apply apply) {
      return List.of(operator(apply.operator()), apply.parts().size());
    }

    @Override
    public Object chain(Expr.Chain chain) {
      return chain.links().stream().map(link -> operator(link.operator())).toList();
    }

    @Override
    public Object junction(Expr.Junction junction) {
      return List.of(junction.connective(), junction.parts().size());
    }

    @Override
    public Object choice(Expr.Choice choice) {
      return List.of(choice.branches().size(), choice.otherwise() == null);
    }

    @Override
    public Object coalesce(Expr.Coalesce coalesce) {
      return coalesce.parts().size();
    }

    @Override
    public Object hasValue(Expr.HasValue hasValue) {
      return 1;
    }

    @Override
    public Object where(Expr.Where where) {
      return where.definitions().stream().map(each -> number(each.binding())).toList();
    }

    @Override
    public Object call(Expr.Call call) {
      var function = call.function();
      if (function.body() != null) {
        return List.of(number(function), function.parameters().stream().map(this::number).toList());
      }
      // Without its database a stored table is an external, and only its text says which table.
      Span name = function.place();
      String text = name.source().text();
      Matcher stored = STORED.matcher(text).region(name.end(), text.length());
      return List.of(
          function.name(),
          function.parameters().stream().map(Binding::type).toList(),
          stored.lookingAt() ? stored.group(1) : "");
    }

    @Override
    public Object loop(Expr.Loop loop) {
      // A set of literals is gone through in the order of their type.
      Object order = loop.source().type() instanceof Type.SetOf set ? set : "";
      return List.of(loop.gathering(), number(loop.binding()), loop.filter() == null, order);
    }

    @Override
    public Object choose(Expr.Choose choose) {
      return choose.parts().size();
    }
  }
}
