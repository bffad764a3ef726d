package org.ruleproof.language.scoping;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ruleproof.language.lowering.BuiltInSymbols;
import org.ruleproof.language.lowering.PackageCalls;
import org.ruleproof.language.lowering.forms.FormLowering;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * What a reference to a built-in type or function links to. Like Ecore's own types, these are in a
 * resource that belongs to no resource set, so that saving a set does not meet it.
 */
public final class BuiltInDeclarations {
  public static final URI LOCATION = URI.createURI("ruleproof:/built-ins");

  private static final Map<Symbol, Declaration> DECLARATIONS = declare();

  private BuiltInDeclarations() {}

  public static Optional<Declaration> of(Symbol builtIn) {
    return Optional.ofNullable(DECLARATIONS.get(builtIn));
  }

  private static Map<Symbol, Declaration> declare() {
    RulesFactory factory = RulesFactory.eINSTANCE;
    Resource resource = new ResourceImpl(LOCATION);
    Map<Symbol, Declaration> declarations = new HashMap<>();
    for (Symbol symbol :
        Stream.concat(
                BuiltInSymbols.all().stream(), Stream.of(PackageCalls.THIS, FormLowering.VALID))
            .toList()) {
      Name name = factory.createName();
      name.setText(symbol.name());
      Declaration declaration =
          symbol.kind() == SymbolKind.TYPE
              ? factory.createTypeDeclaration()
              : factory.createDeclaration();
      declaration.setName(name);
      resource.getContents().add(declaration);
      declarations.put(symbol, declaration);
    }
    return declarations;
  }
}
