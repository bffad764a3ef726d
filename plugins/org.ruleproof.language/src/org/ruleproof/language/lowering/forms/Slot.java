package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** An item or variable of the form that is being lowered. */
final class Slot {
  private final int index;
  private final Symbol symbol;
  private final Slots home;
  private final List<Slot> options = new ArrayList<>();
  private @Nullable Variable variable;
  private boolean inherited;
  private Runnable inference = () -> {};

  Slot(int index, Symbol symbol, Slots home) {
    this.home = home;
    this.index = index;
    this.symbol = symbol;
  }

  Symbol symbol() {
    return symbol;
  }

  /** The names of the form or of the group that declares it. */
  Slots home() {
    return home;
  }

  /** Those of a menu or a row of buttons. */
  List<Slot> options() {
    return options;
  }

  List<Variable> optionVariables() {
    return options.stream().map(Slot::variable).toList();
  }

  /** Gives it its type, unless it was read before that was known. */
  Variable settle(Type type) {
    if (variable == null) {
      variable = new Variable(home.prefix() + symbol.fullName(), type, index, symbol.place());
      symbol.typed(type);
    }
    return variable;
  }

  /** Sets what to try if it is read before it has a type. */
  void inferredBy(Runnable attempt) {
    inference = attempt;
  }

  /** Only a variable in a loop can be left without a type, and the form reports the loop. */
  Variable variable() {
    if (variable == null) {
      inference.run();
    }
    return settle(Type.Basic.NOTHING);
  }

  /** Says that the package which the form uses defines it. */
  void markInherited() {
    inherited = true;
  }

  boolean isInherited() {
    return inherited;
  }

  boolean isItem() {
    return !inherited && symbol.kind() != SymbolKind.VARIABLE;
  }

  /** Whether it has a value of its own; the other items are only selected or not. */
  boolean holdsValue() {
    return symbol.kind() == SymbolKind.INPUT || symbol.kind() == SymbolKind.VARIABLE;
  }

  Expr read(Span use) {
    return holdsValue() ? new Expr.Read(variable(), use) : Conditions.selected(variable(), use);
  }
}
