package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;

/**
 * A package as one block calls it. What another run gives for an expression is a function of the
 * inputs that are passed, whose body holds the equations behind it as local definitions. Calls that
 * pass the same inputs share that function, so nesting them copies nothing twice.
 */
public final class CalledPackage {
  /**
   * An expression in another run.
   *
   * @param passed the inputs that it takes from the call
   * @param computed the equations and defaults that it needs, each after those that it reads
   * @param lacking the inputs that it may need, and that have neither a value nor a default
   */
  record Cone(Expr goal, List<Input> passed, List<Definition> computed, List<Input> lacking) {}

  private record Key(Span goal, List<Input> passed) {}

  private final EquationPackage rules;
  private final boolean own;
  private final int[] component;
  private final LambdaLifting lifting = new LambdaLifting();
  private final Map<Key, Function> functions = new HashMap<>();

  private CalledPackage(EquationPackage rules, boolean own) {
    this.rules = rules;
    this.own = own;
    component = rules.dependencies().graph().components();
  }

  public static CalledPackage other(EquationPackage rules) {
    return new CalledPackage(rules, false);
  }

  /** For {@code this}. What no passed input reaches is read from the present run. */
  public static CalledPackage own(EquationPackage rules) {
    return new CalledPackage(rules, true);
  }

  public EquationPackage rules() {
    return rules;
  }

  public boolean isOwn() {
    return own;
  }

  /** For a call that has values for these inputs. */
  Cone cone(Expr goal, Set<Input> available) {
    BitSet changed =
        own
            ? rules
                .dependencies()
                .graph()
                .reachableFrom(available.stream().mapToInt(Input::slot).toArray())
            : null;
    List<Input> passed = new ArrayList<>();
    List<Input> lacking = new ArrayList<>();
    List<Definition> computed = new ArrayList<>();
    Set<Variable> met = new LinkedHashSet<>(LambdaLifting.reads(goal));
    Deque<Variable> open = new ArrayDeque<>(met);
    while (!open.isEmpty()) {
      Definition next = rules.definitions().get(open.remove().slot());
      Expr value = next.value();
      if (next instanceof Input input && available.contains(input)) {
        passed.add(input);
      } else if (changed == null || (next instanceof Equation && changed.get(next.slot()))) {
        if (value == null) {
          lacking.add((Input) next);
        } else {
          computed.add(next);
          LambdaLifting.reads(value).stream().filter(met::add).forEach(open::add);
        }
      }
    }
    passed.sort(Comparator.comparingInt(Input::slot));
    lacking.sort(Comparator.comparingInt(Input::slot));
    computed.sort(Comparator.comparingInt(definition -> -component[definition.slot()]));
    return new Cone(goal, passed, computed, lacking);
  }

  /** Its parameters are the cone's passed inputs. */
  Function function(Cone cone) {
    return functions.computeIfAbsent(
        new Key(cone.goal().place(), cone.passed()), key -> define(cone));
  }

  private Function define(Cone cone) {
    Map<Variable, Binding> locals = new HashMap<>();
    List<Binding> parameters = cone.passed().stream().map(input -> bind(input, locals)).toList();
    List<Expr.Definition> definitions = new ArrayList<>();
    for (Definition each : cone.computed()) {
      Expr value = lifting.lift(requireNonNull(each.value()), locals);
      definitions.add(new Expr.Definition(bind(each, locals), value));
    }
    Expr body = new Expr.Where(definitions, lifting.lift(cone.goal(), locals), cone.goal().place());
    return Function.ofRun(rules.name(), parameters, body);
  }

  private static Binding bind(Definition definition, Map<Variable, Binding> locals) {
    Binding local = new Binding(definition.name(), definition.type());
    locals.put(definition.variable(), local);
    return local;
  }
}
