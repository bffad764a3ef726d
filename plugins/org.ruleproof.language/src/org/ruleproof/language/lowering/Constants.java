package org.ruleproof.language.lowering;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;

/**
 * Works out what must be known before a run: keys, and the ends of ranges. They may use the
 * equations, functions and tables of a package that depend on no input. An heir lowers them again,
 * and so gets its overrides.
 */
public final class Constants {
  /** How many functions and tables may wait at once for a constant that needs the next. */
  private static final int DEEPEST = 100;

  private static final String CIRCULAR = "it depends on itself";

  private final BlockContext context;
  private final Map<Variable, Expr> equations = new HashMap<>();
  private final Map<Variable, Value> values = new HashMap<>();
  private final Map<Object, Runnable> unfinished = new HashMap<>();
  private final Set<Object> underway = new HashSet<>();
  private @Nullable Scope ofPackage;

  Constants(BlockContext context) {
    this.context = context;
  }

  /** Says where the names of the block's package are, which in a form is not its own scope. */
  public void drawOn(Scope scope) {
    ofPackage = scope;
  }

  public Scope scope() {
    return ofPackage == null ? context.scope() : ofPackage;
  }

  /** Notes an equation of that package. */
  public void define(Variable variable, Expr value) {
    equations.put(variable, value);
  }

  /** Notes how to give a function its body, or a table its rows, should a constant need them. */
  public void defer(Object callee, Runnable completion) {
    unfinished.put(callee, completion);
  }

  /** Does what was deferred, unless that has been done. */
  public void complete(Object callee) {
    Runnable completion = unfinished.remove(callee);
    if (completion != null) {
      underway.add(callee);
      completion.run();
      underway.remove(callee);
    }
  }

  /** A read of the package's name that a cell of a stored table spells, if there is one. */
  public @Nullable Expr named(String name, Span place) {
    Scope.Entry entry = scope().find(name);
    return entry == null ? null : entry.meaning().at(place);
  }

  /** The value, or null after a report. */
  public @Nullable Value valueOf(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.value() == Value.ABSENT ? null : constant.value();
    }
    if (expression.type() == Type.Basic.NOTHING && context.hasErrors()) {
      return null;
    }
    String obstacle = obstacle(expression);
    if (obstacle != null) {
      return refuse(expression, " must be a constant, but " + obstacle);
    }
    try {
      Value value = evaluate(expression);
      if (value != Value.ABSENT) {
        return value;
      }
      return context.hasErrors() ? null : refuse(expression, " has no value");
    } catch (Fault fault) {
      return refuse(expression, " has no value: " + fault.getMessage());
    }
  }

  /** It cites the inputs, since an heir may have made one of what was an equation. */
  private @Nullable Value refuse(Expr expression, String problem) {
    Span place = expression.place();
    List<Cause> inputs =
        Exprs.reads(expression).stream()
            .filter(variable -> !equations.containsKey(variable))
            .map(variable -> Cause.at(variable.place()))
            .toList();
    context.report(
        Finding.of(Code.TYPE_MISMATCH, place, "", TypeWording.quote(place) + problem)
            .because(inputs));
    return null;
  }

  /** The value of an expression that mentions no definition; {@link Value#ABSENT} if it faults. */
  public Value folded(Expr expression) {
    try {
      return expression instanceof Expr.Constant constant ? constant.value() : evaluate(expression);
    } catch (Fault fault) {
      return Value.ABSENT;
    }
  }

  /** The range, with its ends worked out by {@code end}; null after a report. */
  public @Nullable Range range(
      Interval interval, Type type, BiFunction<Expression, Type, @Nullable Value> end) {
    if (!Key.isOrdered(type)) {
      if (type != Type.Basic.NOTHING) {
        String message =
            "only a number or a date can have a range, and this is " + TypeWording.a(type);
        context.error(Code.TYPE_MISMATCH, interval, message);
      }
      return null;
    }
    Value low = interval.getLow() == null ? null : end.apply(interval.getLow(), type);
    Value high = interval.getHigh() == null ? null : end.apply(interval.getHigh(), type);
    boolean failed =
        (low == null && interval.getLow() != null) || (high == null && interval.getHigh() != null);
    return failed
        ? null
        : new Range(
            low, interval.getDots().startsWith("<"), high, interval.getDots().endsWith("<"));
  }

  /** Completes all that it uses, and says why it is no constant, if it is none. */
  private @Nullable String obstacle(Expr expression) {
    Set<Object> met = new HashSet<>();
    Deque<Expr> parts = new ArrayDeque<>();
    Exprs.walk(expression, parts::add);
    while (!parts.isEmpty()) {
      Expr part = parts.remove();
      Object used = definitionUsedBy(part);
      if (used == null || values.containsKey(used) || !met.add(used)) {
        continue;
      }
      if (underway.contains(used) || (unfinished.containsKey(used) && underway.size() > DEEPEST)) {
        return underway.contains(used) ? CIRCULAR : "it rests on too long a chain of others";
      }
      complete(used);
      List<Expr> behind = behind(part);
      if (behind == null) {
        return unknown(part, part == expression);
      }
      behind.forEach(each -> Exprs.walk(each, parts::add));
    }
    return null;
  }

  /** The variable, function or table that an expression names, its parts aside. */
  public static @Nullable Object definitionUsedBy(Expr part) {
    if (part instanceof Expr.Read read) {
      return read.variable();
    } else if (part instanceof Expr.Apply apply && apply.operator() instanceof Table table) {
      return table;
    }
    return part instanceof Expr.Call call ? call.function() : null;
  }

  /** What defines the name that a part uses; null if nothing does before a run. */
  private @Nullable List<Expr> behind(Expr part) {
    if (part instanceof Expr.Apply apply) {
      return ((Table) apply.operator()).mentions();
    }
    Expr definition =
        part instanceof Expr.Call call
            ? call.function().body()
            : equations.get(((Expr.Read) part).variable());
    // The function behind a table gets its body with the rows, which its first argument brings.
    boolean isTable = part instanceof Expr.Call call && Table.isLookup(call);
    return isTable ? List.of() : definition == null ? null : List.of(definition);
  }

  private static String unknown(Expr part, boolean whole) {
    if (part instanceof Expr.Call call) {
      return "it calls `" + call.function() + "`, which only a run can";
    } else if (part.type() == Type.Basic.NOTHING) {
      return CIRCULAR + ", or on too long a chain of other equations";
    }
    return whole
        ? "it is an input"
        : "it depends on the input `" + ((Expr.Read) part).variable() + "`";
  }

  private Value evaluate(Expr expression) {
    Set<Variable> begun = new HashSet<>();
    Environment environment =
        new Environment() {
          @Override
          public @Nullable Value value(Variable variable) {
            return values.get(variable);
          }

          @Override
          public @Nullable Expr definition(Variable variable) {
            return equations.get(variable);
          }

          @Override
          public void computing(Variable variable) {
            if (!begun.add(variable)) {
              throw new Fault(Fault.Reason.EXTERNAL, "`" + variable + "` depends on itself");
            }
          }

          @Override
          public void computed(Variable variable, Value value) {
            values.put(variable, value);
          }
        };
    return Machine.evaluate(expression, environment, context.budget());
  }
}
