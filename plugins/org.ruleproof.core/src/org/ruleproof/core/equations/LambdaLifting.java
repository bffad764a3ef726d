package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.ExprCopier;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;

/**
 * Makes local names of some variables of a package. A function that reads one is copied, and takes
 * it as a further parameter; any other is shared with the package.
 */
final class LambdaLifting {
  private record Lifted(Function original, List<Variable> taken) {}

  private final Map<Function, Set<Variable>> reads = new HashMap<>();
  private final Map<Lifted, Function> copies = new HashMap<>();
  private final Deque<Runnable> bodies = new ArrayDeque<>();

  Expr lift(Expr expression, Map<Variable, Binding> locals) {
    Expr lifted = new Copier(locals).copy(expression);
    while (!bodies.isEmpty()) {
      bodies.remove().run();
    }
    return lifted;
  }

  /** Its body follows later, since it may call itself. */
  private Function copyOf(Lifted lifted) {
    Function original = lifted.original();
    Map<Variable, Binding> locals = new LinkedHashMap<>();
    lifted.taken().forEach(each -> locals.put(each, new Binding(each.name(), each.type())));
    Copier copier = new Copier(locals);
    List<Binding> parameters =
        Stream.concat(original.parameters().stream().map(copier::rebind), locals.values().stream())
            .toList();
    Function copy = original.lifted(parameters);
    bodies.add(() -> copy.define(copier.copy(requireNonNull(original.body()))));
    return copy;
  }

  private Set<Variable> readBy(Function function) {
    Expr body = function.body();
    return body == null || function.isRun()
        ? Set.of()
        : reads.computeIfAbsent(function, key -> reads(body));
  }

  /**
   * As {@link Exprs#reads}, without walking through the packages that it calls, which read none.
   */
  static Set<Variable> reads(Expr expression) {
    Set<Variable> variables = new LinkedHashSet<>();
    PackageCall.walkOutsideRuns(
        expression,
        part -> {
          if (part instanceof Expr.Read read) {
            variables.add(read.variable());
          }
        });
    return variables;
  }

  private final class Copier extends ExprCopier {
    private final Map<Variable, Binding> locals;

    Copier(Map<Variable, Binding> locals) {
      this.locals = locals;
    }

    @Override
    public Expr read(Expr.Read read) {
      Binding local = locals.get(read.variable());
      return local == null ? read : new Expr.Local(local, read.place());
    }

    @Override
    public Expr call(Expr.Call call) {
      List<Variable> taken = readBy(call.function()).stream().filter(locals::containsKey).toList();
      if (taken.isEmpty()) {
        return super.call(call);
      }
      List<Expr> arguments = new ArrayList<>(copy(call.parts()));
      taken.forEach(each -> arguments.add(read(new Expr.Read(each, call.place()))));
      Function copy =
          copies.computeIfAbsent(new Lifted(call.function(), taken), LambdaLifting.this::copyOf);
      return new Expr.Call(copy, arguments, call.place());
    }
  }
}
