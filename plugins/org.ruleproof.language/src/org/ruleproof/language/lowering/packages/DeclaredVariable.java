package org.ruleproof.language.lowering.packages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageInput;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * One variable of a package as written: an equation, or one of the names of an {@code input}.
 *
 * @param value the right side, or the default
 */
record DeclaredVariable(
    Name name,
    @Nullable TextLiteral label,
    @Nullable TextLiteral hint,
    @Nullable Expression value,
    Member syntax) {

  /** The variables of a union that are in force. */
  static List<Union.Winner<DeclaredVariable>> in(Union union) {
    List<DeclaredVariable> all = union.members().stream().flatMap(DeclaredVariable::in).toList();
    return Union.winners(all, DeclaredVariable::name, (earlier, later) -> true);
  }

  private static Stream<DeclaredVariable> in(Member member) {
    if (member instanceof PackageInput input) {
      return input.getItems().stream()
          .map(
              item ->
                  new DeclaredVariable(
                      item.getName(),
                      item.getLabel(),
                      item.getHint(),
                      input.getDefaultValue(),
                      input));
    }
    return member instanceof org.ruleproof.language.rules.Equation equation
        ? Stream.of(
            new DeclaredVariable(
                equation.getName(), equation.getLabel(), null, equation.getValue(), equation))
        : Stream.empty();
  }

  Symbol declare(BlockContext context) {
    return context.declare(
        syntax instanceof PackageInput ? SymbolKind.INPUT : SymbolKind.VARIABLE, name, syntax);
  }

  /** The type that it has in the package where it is written, if that is an ancestor's. */
  Optional<Type> originalType(BlockContext context) {
    if (syntax instanceof PackageInput input) {
      return Optional.of(context.types().lower(input.getType()));
    }
    return Union.origin(syntax, context)
        .flatMap(origin -> origin.definition(WrittenNames.of(name)))
        .map(Definition::type);
  }
}
