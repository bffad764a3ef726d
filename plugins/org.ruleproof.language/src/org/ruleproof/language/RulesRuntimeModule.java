package org.ruleproof.language;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.validation.IResourceValidator;
import org.ruleproof.language.syntax.ScannerLexer;

/** The Guice bindings that let Xtext and EMF tools load and validate a rule file as a resource. */
public class RulesRuntimeModule extends AbstractRulesRuntimeModule {
  /** Names and texts stay in the tree as they are written. */
  public static final class AsWritten extends AbstractDeclarativeValueConverterService {}

  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .to(ScannerLexer.class);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return AsWritten.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return RulesResourceValidator.class;
  }
}
