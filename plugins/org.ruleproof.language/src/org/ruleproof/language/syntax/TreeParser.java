package org.ruleproof.language.syntax;

import java.util.Map;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.parser.antlr.internal.InternalRulesParser;
import org.ruleproof.language.rules.RulesFactory;

/**
 * The generated parser, made to build the EMF tree alone and to stop at the first error. Xtext's
 * node model costs several times the tree, and all that we need of it is each object's range.
 */
final class TreeParser extends InternalRulesParser {
  /** Unwinds the generated code, which would otherwise recover in its own way. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final TokenCursor cursor;
  private final RuleStack stack;

  TreeParser(TokenCursor cursor, Map<EObject, Span> spans, int maxNesting) {
    super(cursor, RulesGrammar.ACCESS);
    this.cursor = cursor;
    this.stack = new RuleStack(cursor, spans, maxNesting);
  }

  /** The statement that starts at the token, or null; {@link #stack} then says where it failed. */
  @Nullable EObject parse(RestartRule statement, int start) {
    cursor.restartAt(start);
    state._fsp = -1;
    stack.clear();
    stack.push(statement.rule());
    try {
      EObject result = statement.parseWith(this);
      stack.pop();
      return result;
    } catch (Stop | RecognitionException failure) {
      return null;
    }
  }

  RuleStack stack() {
    return stack;
  }

  @Override
  public void recover(IntStream input, RecognitionException failure) {
    throw new Stop();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    throw new Stop();
  }

  @Override
  protected void registerRules(Grammar grammar) {}

  @Override
  protected void newLeafNode(org.antlr.runtime.Token token, EObject element) {}

  @Override
  protected void newCompositeNode(EObject element) {
    if (element instanceof RuleCall call) {
      stack.push(call.getRule());
      return;
    }
    // A cross-reference is one token. Lowering needs only its text, so nothing is linked here.
    assign(stack.current(), "text", cursor.tokens().text(cursor.index()));
    stack.push(((RuleCall) ((CrossReference) element).getTerminal()).getRule());
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    stack.pop();
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return stack.build(create(rule.getType().getClassifier()));
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return stack.buildInCaller(create(rule.getType().getClassifier()));
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject previous) {
    return stack.build(create(action.getType().getClassifier()));
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject previous) {
    EObject result = forceCreateModelElement(action, previous);
    assign(result, action.getFeature(), previous);
    return result;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject previous) {
    EObject result = forceCreateModelElement(action, previous);
    append(result, action.getFeature(), previous);
    return result;
  }

  @Override
  protected void set(EObject owner, String feature, Object value, String rule, INode node) {
    if (value instanceof org.antlr.runtime.Token token) {
      assign(owner, feature, token.getText());
    } else if (value instanceof AntlrDatatypeRuleToken tokens) {
      assign(owner, feature, tokens.getText());
    } else {
      assign(owner, LoneNames.featureFor(owner, feature, value), value);
    }
  }

  @Override
  protected void add(EObject owner, String feature, Object value, String rule, INode node) {
    append(owner, feature, value);
  }

  private static EObject create(EClassifier type) {
    return RulesFactory.eINSTANCE.create((EClass) type);
  }

  private static void assign(EObject owner, String feature, Object value) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), value);
  }

  @SuppressWarnings("unchecked") // Every many-valued feature of the grammar holds objects.
  private static void append(EObject owner, String feature, Object value) {
    var list = (InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature));
    list.addUnique(value);
  }
}
