package org.ruleproof.language.lowering.packages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.DefinitionOrder;
import org.ruleproof.language.lowering.RefinementLowering;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.PackageInput;
import org.ruleproof.language.symbols.Symbol;

/**
 * Lowers the inputs and equations of a union, inferring each equation's type from what it reads.
 */
final class DefinitionLowering {
  /** Hands out slots, which a package on its own and one that a form uses do differently. */
  @FunctionalInterface
  interface Variables {
    /** Keeps a slot for the definition at an index of the union, until its type is known. */
    Function<Type, Variable> reserve(Symbol symbol, int index);
  }

  /** How many definitions may be underway at once, within what looks like a loop. */
  private static final int DEEPEST = 20;

  /** A definition on its way from syntax to model. */
  private static final class Entry {
    final Union.Winner<DeclaredVariable> written;
    final Symbol symbol;
    final int index;
    final Function<Type, Variable> slot;
    boolean begun;
    @Nullable Variable variable;
    @Nullable Expr value;

    Entry(Union.Winner<DeclaredVariable> written, Symbol symbol, int index, Variables variables) {
      this.slot = variables.reserve(symbol, index);
      this.written = written;
      this.symbol = symbol;
      this.index = index;
    }

    DeclaredVariable declared() {
      return written.definition();
    }
  }

  private final Scope scope;
  private final BlockContext context;
  private final List<Entry> entries = new ArrayList<>();
  private int underway;

  /** Puts every name in the scope. */
  DefinitionLowering(
      List<Union.Winner<DeclaredVariable>> declared, Scope scope, Variables variables) {
    this.scope = scope;
    this.context = scope.context();
    scope.constants().drawOn(scope);
    for (Union.Winner<DeclaredVariable> written : declared) {
      Entry entry =
          new Entry(written, written.definition().declare(context), entries.size(), variables);
      entries.add(entry);
      scope.define(entry.symbol, use -> read(entry, use));
      if (entry.declared().syntax() instanceof PackageInput input) {
        settle(entry, context.types().lower(input.getType()));
      }
    }
  }

  /** The definitions, as declared. */
  List<Definition> lower() {
    List<Entry> equations = entries.stream().filter(entry -> entry.variable == null).toList();
    DefinitionOrder.of(
            equations,
            entry -> entry.declared().name(),
            entry -> requireNonNull(entry.declared().value()),
            context)
        .forEach(this::infer);
    return entries.stream().map(this::definition).toList();
  }

  /** In a loop, an equation is read before it has a type; {@link Cycles} reports that. */
  private Expr read(Entry entry, Span use) {
    if (entry.variable == null && underway < DEEPEST) {
      infer(entry);
    }
    return entry.variable == null
        ? new Expr.Read(
            new Variable(entry.symbol.name(), Basic.NOTHING, entry.index, entry.symbol.place()),
            use)
        : new Expr.Read(entry.variable, use);
  }

  private void infer(Entry entry) {
    if (entry.begun) {
      return;
    }
    context.budget().check();
    entry.begun = true;
    underway++;
    Expr value =
        scope.lower(requireNonNull(entry.declared().value()), keptType(entry).orElse(null));
    underway--;
    entry.value = value;
    settle(entry, value.type());
    scope.constants().define(requireNonNull(entry.variable), value);
  }

  private Optional<Type> keptType(Entry entry) {
    return Optional.ofNullable(entry.written.overridden())
        .flatMap(overridden -> overridden.originalType(context))
        .filter(type -> type != Basic.NOTHING);
  }

  private void settle(Entry entry, Type own) {
    Type type = keptType(entry).orElse(own);
    DeclaredVariable overridden = entry.written.overridden();
    if (overridden != null) {
      Symbol original = overridden.declare(context);
      context.tie(entry.symbol, original);
      boolean kept =
          entry.value == null ? type.equals(own) || own == Basic.NOTHING : type.accepts(own);
      if (!kept) {
        context.report(
            Union.changedType(entry.symbol, "`" + own + "`", original, "`" + type + "`"));
      }
    }
    entry.symbol.typed(type);
    entry.variable = entry.slot.apply(type);
  }

  private Definition definition(Entry entry) {
    Variable variable = requireNonNull(entry.variable);
    DeclaredVariable declared = entry.declared();
    Span place = context.span(declared.syntax());
    // An override that has no words of its own keeps those of what it replaces.
    DeclaredVariable overridden = entry.written.overridden();
    DeclaredVariable worded =
        overridden != null && declared.label() == null && declared.hint() == null
            ? overridden
            : declared;
    String label = context.text(worded.label());
    if (!(declared.syntax() instanceof PackageInput input)) {
      return new Equation(variable, label, requireNonNull(entry.value), place);
    }
    RefinementLowering ranges = context.refinements();
    Expr fallback =
        declared.value() == null
            ? null
            : ranges.checked(
                scope.check(declared.value(), variable.type()), variable.name(), input.getType());
    return new Input(
        variable, label, context.text(worded.hint()), ranges.of(input.getType()), fallback, place);
  }
}
