package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.TypeUnifier;
import org.ruleproof.language.rules.LetRule;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.SymbolKind;

/** The values of a form's lets, and the types of the variables that they declare. */
final class LetLowering {
  /** The lets of one variable, whose type is the one that they share. */
  private static final class Definition {
    final Slot slot;
    final TypeUnifier values;
    final List<LetRule> lets = new ArrayList<>();
    int inferred;

    Definition(Slot slot, Scope scope) {
      this.slot = slot;
      this.values = new TypeUnifier(scope, null);
    }
  }

  /** How many lets may be underway at once, within what looks like a loop. */
  private static final int DEEPEST = 20;

  private final BlockContext context;

  private final Map<Slot, Definition> definitions = new HashMap<>();
  private final Map<LetRule, Slot> targets = new HashMap<>();
  private final Map<LetRule, Expr> values = new HashMap<>();
  private final Set<LetRule> underway = new HashSet<>();

  LetLowering(BlockContext context) {
    this.context = context;
  }

  /**
   * Declares the let's variable if this is its first let and it is no input. A let in a group sets
   * nothing outside it.
   */
  void declare(LetRule let, Slots slots) {
    Slot slot = slots.find(let.getName(), slots.scope());
    if (slot == null || slot.home() != slots) {
      slot = slots.add(context.declare(SymbolKind.VARIABLE, let.getName(), let));
      context.offer(let.getName(), () -> slots.symbols(Slot::holdsValue), null);
      Definition fresh = new Definition(slot, slots.scope());
      definitions.put(slot, fresh);
      // The order goes by spelling, so a literal with a variable's name can look like a loop.
      slot.inferredBy(() -> fresh.lets.forEach(this::infer));
    } else {
      context.use(let.getName(), slot.symbol());
    }
    Definition definition = definitions.get(slot);
    if (definition != null) {
      definition.lets.add(let);
    }
    targets.put(let, slot);
  }

  /** Whether the let's value decides a type, and must be lowered before whatever reads it. */
  boolean defines(LetRule let) {
    return definitions.containsKey(targets.get(let));
  }

  void infer(LetRule let) {
    if (values.containsKey(let) || underway.size() == DEEPEST || !underway.add(let)) {
      return;
    }
    Definition definition = Objects.requireNonNull(definitions.get(targets.get(let)));
    values.put(let, definition.values.lower(let.getValue(), "`let` rules of this variable"));
    underway.remove(let);
    if (++definition.inferred == definition.lets.size()) {
      definition.slot.settle(definition.values.type());
    }
  }

  Rule.Let effect(LetRule let) {
    Slot slot = Objects.requireNonNull(targets.get(let));
    Slots slots = slot.home();
    Expr inferred = values.get(let);
    if (inferred != null) {
      return new Rule.Let(slot.variable(), inferred);
    }
    if (slot.isItem() && slot.holdsValue()) {
      return new Rule.Let(
          slot.variable(), slots.scope().check(let.getValue(), slot.variable().type()));
    }
    refuse(let.getName(), slot);
    return new Rule.Let(slot.variable(), slots.scope().infer(let.getValue()));
  }

  private void refuse(Name name, Slot slot) {
    String text = "`" + context.name(name) + "`";
    if (slot.holdsValue()) {
      context.error(
          Code.DUPLICATE_NAME,
          name,
          text + " is already defined by the package that this form uses");
    } else {
      String kind = slot.symbol().kind().withArticle();
      context.error(
          Code.TYPE_MISMATCH,
          name,
          text + " is " + kind + "; a `let` sets only an input or a variable");
    }
  }
}
