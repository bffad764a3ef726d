package org.ruleproof.language;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.sequencer.ITransientValueService;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.ruleproof.language.naming.RulesQualifiedNameConverter;
import org.ruleproof.language.naming.RulesQualifiedNameProvider;
import org.ruleproof.language.scoping.RulesLinker;
import org.ruleproof.language.scoping.RulesScopeProvider;
import org.ruleproof.language.serializer.ReferenceSerializer;
import org.ruleproof.language.serializer.RulesSerializer;
import org.ruleproof.language.syntax.LoneNames;
import org.ruleproof.language.syntax.ScannerLexer;
import org.ruleproof.language.validation.RulesResourceValidator;

/** The Guice bindings that let Xtext and EMF tools load, link, validate and save a rule file. */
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

  @Override
  public Class<? extends IAstFactory> bindIAstFactory() {
    return LoneNames.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return RulesResource.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return RulesLinker.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return RulesScopeProvider.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return RulesQualifiedNameProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return RulesQualifiedNameConverter.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return RulesResourceValidator.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return RulesSerializer.class;
  }

  public Class<? extends ICrossReferenceSerializer> bindICrossReferenceSerializer() {
    return ReferenceSerializer.class;
  }

  public Class<? extends ITransientValueService> bindSerializerTransientValues() {
    return ReferenceSerializer.TransientValues.class;
  }
}
