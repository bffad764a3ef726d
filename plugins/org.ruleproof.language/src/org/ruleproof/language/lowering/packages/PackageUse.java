package org.ruleproof.language.lowering.packages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * {@code form F uses P}. The package keeps its own scope and its own reading of a missing value;
 * its inputs are the form's items of the same name, and its equations become variables of the form.
 */
public final class PackageUse {
  /** The form, as far as it is lowered. */
  public interface Host {
    /** The item, option or group of this name, if there is one. */
    @Nullable Symbol item(String name);

    Variable variable(Symbol item);

    /** The entries of a repeated group as a value of the type; null if they do not fit it. */
    @Nullable Expr entries(Symbol group, Type type, Span use);

    /** Keeps a slot until its type is known; if {@code named}, the form's rules can name it. */
    Function<Type, Variable> reserve(Symbol symbol, boolean named);
  }

  private final BlockContext context;
  private final Name uses;
  private final Host form;
  private final Union union;
  private final List<Union.Winner<DeclaredVariable>> declared;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Rule> requirements = new ArrayList<>();
  private final Set<Variable> ranged = new HashSet<>();

  /** Declares the package's types, so that the form's items may have them. */
  public PackageUse(Name uses, Host form, BlockContext context) {
    this.uses = uses;
    this.form = form;
    this.context = context;
    union = Union.ofAncestors(context);
    declared = DeclaredVariable.in(union);
    context.types().declare(union.types());
  }

  /** Call this after the form's items are declared, and before its functions are. */
  public void declare() {
    Scope scope = context.scope().child();
    CallableLowering.declareAll(union, context);
    definitions.addAll(new DefinitionLowering(declared, scope, this::reserve).lower());
    context.functions().defineAll(scope);
    ClaimLowering.requires(union, scope).forEach(claim -> requirements.add(asRule(claim)));
  }

  /** Each {@code requires}, as a rule that is off while its condition has no value. */
  public List<Rule> requirements() {
    return requirements;
  }

  private static Rule asRule(Claim claim) {
    Span place = claim.condition().place();
    Expr kept =
        new Expr.Coalesce(
            List.of(claim.condition(), Exprs.truth(true, place)), Basic.BOOLEAN, place);
    Expr message = claim.message();
    String literal = message instanceof Expr.Constant text ? text.value().display() : "";
    return new Rule(
        new Rule.Ensure(kept, true),
        null,
        literal,
        Cause.at(claim.place()),
        literal.isEmpty() ? message : null,
        null);
  }

  /** Call this once the form's lets have their types, since a group's are its fields. */
  public List<Form.Equation> equations() {
    List<Form.Equation> equations = new ArrayList<>();
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      String name = context.name(declared.get(i).definition().name());
      Expr value = definition instanceof Input input ? meaning(input, name) : definition.value();
      if (value != null) {
        equations.add(
            new Form.Equation(
                definition.variable(), definition.label(), value, Cause.at(definition.place())));
      }
    }
    return equations;
  }

  /** The items for whose inputs the package has a range. Call this after {@link #equations}. */
  public Set<Variable> ranged() {
    return ranged;
  }

  private Function<Type, Variable> reserve(Symbol symbol, int index) {
    Symbol item = symbol.kind() == SymbolKind.INPUT ? form.item(symbol.name()) : null;
    if (item == null) {
      return form.reserve(symbol, true);
    }
    context.tie(item, symbol);
    boolean plain =
        item.kind() == SymbolKind.INPUT && declared.get(index).definition().value() == null;
    // Where an input is more than the item itself, a variable `P.input` stands between them.
    String between = context.name(uses) + "." + symbol.name();
    return type -> {
      return item.kind() != SymbolKind.GROUP && fits(symbol, type, item) && plain
          ? form.variable(item)
          : form.reserve(
                  new Symbol(SymbolKind.VARIABLE, between, symbol.place(), symbol.extent()), false)
              .apply(type);
    };
  }

  private boolean fits(Symbol input, Type type, Symbol item) {
    Type given = form.variable(item).type();
    boolean fits = type == Basic.NOTHING || type.accepts(given);
    if (!fits) {
      String here = item.kind() == SymbolKind.INPUT ? "`" + given + "`" : item.kind().withArticle();
      String message =
          "`%s` is %s here, but `%s` takes it as `%s`"
              .formatted(item.name(), here, context.name(uses), type);
      context.report(
          Finding.of(Code.TYPE_MISMATCH, item.place(), item.name(), message)
              .because(List.of(Cause.at(input.extent()))));
    }
    return fits;
  }

  private @Nullable Expr entries(Symbol group, Input input) {
    Expr entries = form.entries(group, input.type(), input.variable().place());
    if (entries == null && input.type() != Basic.NOTHING) {
      String message =
          "`%s` takes `%s` as `%s`, but here it is a repeated group; that needs a list of records whose fields the group has"
              .formatted(context.name(uses), group.name(), input.type());
      context.report(
          Finding.of(Code.TYPE_MISMATCH, group.place(), group.name(), message)
              .because(List.of(Cause.at(input.place()))));
    }
    return entries;
  }

  /** What defines an input in the form; null where it is the item itself. */
  private @Nullable Expr meaning(Input input, String name) {
    Symbol item = form.item(name);
    Expr fallback = input.value();
    if (item == null) {
      if (fallback == null) {
        String message =
            "`%s` needs an input `%s`, and this form has no item of that name"
                .formatted(context.name(uses), name);
        context.report(
            Finding.of(Code.UNKNOWN_NAME, context.span(uses), name, message)
                .because(List.of(Cause.at(input.place()))));
      }
      return fallback;
    }
    if (item.kind() == SymbolKind.GROUP) {
      return entries(item, input);
    }
    if (input.range() != null) {
      ranged.add(form.variable(item));
    }
    Expr answer = new Expr.Read(form.variable(item), input.variable().place());
    if (item.kind() != SymbolKind.INPUT) {
      return new Expr.HasValue(answer, answer.place());
    }
    return fallback == null
        ? null
        : new Expr.Coalesce(List.of(answer, fallback), input.type(), input.place());
  }
}
