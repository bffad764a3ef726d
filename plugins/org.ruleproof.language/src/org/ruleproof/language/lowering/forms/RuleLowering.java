package org.ruleproof.language.lowering.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.AllowRule;
import org.ruleproof.language.rules.EnterRule;
import org.ruleproof.language.rules.ExcludeRule;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormRule;
import org.ruleproof.language.rules.LetRule;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RequireRule;
import org.ruleproof.language.rules.TerminateRule;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.UnhandledKind;

/** A form's rules, once all its names have their types. */
final class RuleLowering {
  private final BlockContext context;
  private final Slots slots;
  private final LetLowering lets;
  private final Namespace<String> responses;

  RuleLowering(BlockContext context, Slots slots, LetLowering lets) {
    this.context = context;
    this.slots = slots;
    this.lets = lets;
    this.responses = new Namespace<>(context, "response");
  }

  Rule lower(FormRule node) {
    context.budget().check();
    Rule.Effect effect = effect(node);
    Expr guard = node.getCondition() == null ? null : slots.scope().condition(node.getCondition());
    return new Rule(
        effect,
        guard,
        context.text(message(node) instanceof TextLiteral text ? text : null),
        Cause.at(context.span(node)));
  }

  private Rule.Effect effect(FormRule node) {
    if (node instanceof RequireRule require) {
      List<Expression> targets = require.getTargets();
      return targets.size() == 1 && isCondition(targets.get(0))
          ? new Rule.Ensure(slots.scope().condition(targets.get(0)))
          : new Rule.Require(named(targets));
    } else if (node instanceof ExcludeRule exclude) {
      return new Rule.Exclude(named(exclude.getTargets()));
    } else if (node instanceof AllowRule allow) {
      return allow(allow);
    } else if (node instanceof LetRule let) {
      return lets.effect(let);
    } else if (node instanceof EnterRule enter) {
      return new Rule.Enter(
          responses.resolveOrDefine(enter.getResponse(), SymbolKind.RESPONSE, Symbol::name));
    } else if (node instanceof TerminateRule) {
      return new Rule.Terminate();
    }
    throw new UnhandledKind(node);
  }

  /** A lone item must be selected, but a lone boolean variable must be true. */
  private boolean isCondition(Expression target) {
    if (!(target instanceof Name name)) {
      return slots.menuIn(target, slots.scope()) == null;
    }
    Slot slot = slots.find(name, slots.scope());
    return slot == null || (!slot.isItem() && slot.variable().type() == Type.Basic.BOOLEAN);
  }

  private List<Variable> named(List<Expression> targets) {
    Set<Variable> named = new LinkedHashSet<>();
    for (Expression target : targets) {
      Slot slot = slots.resolve(target, slots.scope());
      if (slot != null) {
        named.add(slot.variable());
      }
    }
    return List.copyOf(named);
  }

  private Rule.Effect allow(AllowRule node) {
    int most = 0;
    if (slots.scope().constant(node.getCount(), Type.Basic.INTEGER) instanceof Num count) {
      most =
          count.isLong() ? (int) Math.min(count.longValue(), Integer.MAX_VALUE) : Integer.MAX_VALUE;
    }
    Slot menu = slots.resolveMenu(node.getMenu(), slots.scope());
    return menu == null
        ? new Rule.Allow(most, List.of(), null)
        : new Rule.Allow(most, menu.optionVariables(), menu.variable());
  }

  private static @Nullable Expression message(FormRule node) {
    if (node instanceof RequireRule require) {
      return require.getMessage();
    } else if (node instanceof ExcludeRule exclude) {
      return exclude.getMessage();
    }
    return node instanceof AllowRule allow ? allow.getMessage() : null;
  }
}
