package org.ruleproof.language.syntax;

import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.ruleproof.language.rules.RulesPackage;
import org.ruleproof.language.services.RulesGrammarAccess;

/** The grammar, loaded without an injector, which would take longer than checking a small file. */
final class RulesGrammar {
  static final RulesGrammarAccess ACCESS =
      new RulesGrammarAccess(
          new GrammarProvider("org.ruleproof.language.Rules", RulesGrammar::resources));

  private RulesGrammar() {}

  private static XtextResourceSet resources() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(RulesPackage.eNS_URI, RulesPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return resources;
  }
}
