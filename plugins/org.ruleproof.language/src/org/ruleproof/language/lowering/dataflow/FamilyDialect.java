package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.FamilyMember;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Name;

/** Lowers {@code f[i]} for a family, whose indices are its own and not positions in a list. */
record FamilyDialect(Namespace<DeclaredFlow> flows) implements Dialect {
  /** What stands before any number of indices, and those. */
  record Subscripted(Expression target, List<Expression> indices) {
    static Subscripted of(Expression node) {
      List<Expression> indices = new ArrayList<>();
      Expression target = node;
      for (; target instanceof Indexing indexing; target = indexing.getTarget()) {
        indices.add(0, indexing.getIndex());
      }
      return new Subscripted(target, indices);
    }
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    Subscripted use = Subscripted.of(node);
    if (use.indices().isEmpty() || !(use.target() instanceof Name name)) {
      return null;
    }
    String written = scope.context().name(name);
    DeclaredFlow flow = flows.find(written);
    if (flow == null
        || !Objects.equals(scope.symbol(written), flows.symbol(written))
        || use.indices().size() > flow.family().axes().size()) {
      return null;
    }
    List<Expr> operands = new ArrayList<>(List.of(scope.infer(use.target())));
    operands.addAll(FamilyLowering.indices(flow.family(), name, use.indices(), false, scope));
    return Exprs.apply(new FamilyMember(flow.family()), scope.context().span(node), operands);
  }
}
