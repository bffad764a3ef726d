package org.ruleproof.language.lowering.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.AllowRule;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.EnterRule;
import org.ruleproof.language.rules.ExcludeRule;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormRule;
import org.ruleproof.language.rules.LetRule;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RequireRule;
import org.ruleproof.language.rules.TerminateRule;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.WarnRule;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.UnhandledKind;

/** A form's rules, once all its names have their types. */
final class RuleLowering {
  private final BlockContext context;

  private final LetLowering lets;
  private final Namespace<String> responses;

  RuleLowering(BlockContext context, LetLowering lets) {
    this.context = context;
    this.lets = lets;
    this.responses = new Namespace<>(context, "response");
  }

  /** Nothing for a member that is no rule and no {@code ensures}. */
  Optional<Rule> lower(Member member, Enclosure around) {
    context.budget().check();
    if (member instanceof Ensures claim) {
      Rule.Effect effect = new Rule.Assert(around.scope().condition(claim.getCondition()));
      return Optional.of(rule(claim, effect, null, claim.getMessage(), around));
    } else if (member instanceof FormRule node) {
      return Optional.of(
          rule(node, effect(node, around.slots()), node.getCondition(), message(node), around));
    }
    return Optional.empty();
  }

  private Rule rule(
      Member node,
      Rule.Effect effect,
      @Nullable Expression condition,
      @Nullable Expression message,
      Enclosure around) {
    Scope scope = around.scope();
    return new Rule(
        effect,
        condition == null ? null : scope.condition(condition),
        context.text(message instanceof TextLiteral text ? text : null),
        Cause.at(context.span(node)),
        message == null || message instanceof TextLiteral
            ? null
            : scope.check(message, Type.Basic.TEXT),
        around.section());
  }

  private Rule.Effect effect(FormRule node, Slots slots) {
    if (node instanceof RequireRule require) {
      List<Expression> targets = require.getTargets();
      return targets.size() == 1 && isCondition(targets.get(0), slots)
          ? new Rule.Ensure(slots.scope().condition(targets.get(0)))
          : new Rule.Require(named(targets, slots));
    } else if (node instanceof ExcludeRule exclude) {
      return new Rule.Exclude(named(exclude.getTargets(), slots));
    } else if (node instanceof AllowRule allow) {
      return allow(allow, slots);
    } else if (node instanceof LetRule let) {
      return lets.effect(let);
    } else if (node instanceof EnterRule enter) {
      return new Rule.Enter(
          responses.resolveOrDefine(enter.getResponse(), SymbolKind.RESPONSE, Symbol::name));
    } else if (node instanceof TerminateRule) {
      return new Rule.Terminate();
    } else if (node instanceof WarnRule) {
      return new Rule.Warn();
    }
    throw new UnhandledKind(node);
  }

  /** A lone item must be selected, but a lone boolean variable must be true. */
  private static boolean isCondition(Expression target, Slots slots) {
    if (!(target instanceof Name name)) {
      return slots.menuIn(target, slots.scope()) == null;
    }
    Slot slot = slots.find(name, slots.scope());
    return slot == null || (!slot.isItem() && slot.variable().type() == Type.Basic.BOOLEAN);
  }

  private static List<Variable> named(List<Expression> targets, Slots slots) {
    Set<Variable> named = new LinkedHashSet<>();
    for (Expression target : targets) {
      Slot slot = slots.resolve(target, slots.scope());
      if (slot != null) {
        named.add(slot.variable());
      }
    }
    return List.copyOf(named);
  }

  private static Rule.Effect allow(AllowRule node, Slots slots) {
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
    } else if (node instanceof WarnRule warn) {
      return warn.getMessage();
    }
    return node instanceof AllowRule allow ? allow.getMessage() : null;
  }
}
