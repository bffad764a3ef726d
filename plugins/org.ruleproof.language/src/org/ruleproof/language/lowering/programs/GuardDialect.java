package org.ruleproof.language.lowering.programs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;

/** Leaves it to R4, and not to the common rules for names and calls, to refuse a guard. */
final class GuardDialect implements Dialect {
  private final Wires wires;
  private final Map<String, Function> tests = new HashMap<>();

  GuardDialect(Wires wires, List<Function> tests) {

    this.wires = wires;
    tests.forEach(test -> this.tests.putIfAbsent(test.name(), test));
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    BlockContext context = scope.context();
    if (node instanceof Name name && wires.isStray(name, scope)) {

      Span place = context.span(name);
      return new Expr.Read(new Variable(context.name(name), Basic.NOTHING, 0, place), place);
    }
    if (node instanceof Invocation call) {
      Function test = tests.get(context.name(call.getFunction()));
      if (test != null && test.parameters().size() != call.getArguments().size()) {
        call.getArguments().forEach(scope::infer);
        String message =
            "the test `%s` takes (%s), but this guard gives it %d"
                .formatted(
                    test.name(),
                    test.parameters().stream().map(Binding::name).collect(Collectors.joining(", ")),
                    call.getArguments().size());
        context.error(Code.ILLEGAL_R4, call.getFunction(), message);
        return Exprs.truth(true, context.span(call));
      }
    }
    return null;
  }
}
