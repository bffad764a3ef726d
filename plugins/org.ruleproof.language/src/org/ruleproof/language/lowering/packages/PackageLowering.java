package org.ruleproof.language.lowering.packages;

import java.util.List;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.analysis.PackageChecks;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ExampleDeclaration;
import org.ruleproof.language.rules.PackageBlock;

/** Lowers a package. What it inherits is lowered again in its scope, and so sees its overrides. */
public final class PackageLowering {
  private PackageLowering() {}

  public static EquationPackage lower(PackageBlock block, BlockContext context) {
    Union union = Union.of(block, context);
    EquationPackage equations =
        new EquationPackage(
            context.name(block.getName()),
            context.span(block.getName()),
            context.span(block),
            contents(union, context),
            new PackageChecks(!context.heirs().isEmpty()));
    Cycles.in(equations).forEach(context::report);
    context.packageCalls().beginClaims(equations);
    EquationPackage rules =
        equations.claiming(
            ClaimLowering.ensures(union, context.scope()),
            BlockContext.only(ExampleDeclaration.class, block.getMembers()).stream()
                .map(new ExampleLowering(equations.definitions(), context)::lower)
                .toList());
    // What a faulty line mentions is not known.
    if (!context.hasErrors()) {
      UnusedDefinitions.in(rules, context.heirs()).forEach(context::report);
    }
    return rules;
  }

  private static EquationPackage.Contents contents(Union union, BlockContext context) {
    Scope scope = context.scope();
    context.types().declare(union.types());
    CallableLowering callables = CallableLowering.declareAll(union, context);
    List<Definition> definitions =
        new DefinitionLowering(
                DeclaredVariable.in(union),
                scope,
                (symbol, slot) -> type -> new Variable(symbol.name(), type, slot, symbol.place()))
            .lower();
    context.functions().defineAll(scope);
    List<Claim> requires = ClaimLowering.requires(union, scope);

    return new EquationPackage.Contents(
        definitions,
        callables.functions(),
        callables.tables(),
        requires,
        context.packageCalls().called());
  }
}
