package org.ruleproof.language.serializer;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parsetree.reconstr.ITokenStream;
import org.eclipse.xtext.parsetree.reconstr.impl.TokenStringBuffer;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.acceptor.TokenStreamSequenceAdapter;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.rules.RulesFile;

/**
 * Takes a file's tokens from Xtext's sequencers, and what lies between them from {@link
 * KeptLayout}. That tells old gaps from new ones, so that our formatter touches only the new.
 */
public class RulesSerializer extends Serializer {
  @Override
  protected void serialize(EObject object, ITokenStream out, SaveOptions options)
      throws IOException {
    if (!(object instanceof RulesFile file)) {
      super.serialize(object, out, options);
      return;
    }
    ISerializationDiagnostic.Acceptor errors = ISerializationDiagnostic.EXCEPTION_THROWING_ACCEPTOR;
    List<KeptLayout.Word> words = new ArrayList<>();
    serialize(
        getIContext(file),
        file,
        new TokenStreamSequenceAdapter(new TokenStringBuffer(), grammar.getGrammar(), errors) {
          private final Deque<EObject> owners = new ArrayDeque<>(List.of(file));

          @Override
          public boolean enterAssignedParserRuleCall(
              RuleCall call, EObject child, ICompositeNode node) {
            owners.push(child);
            return true;
          }

          @Override
          public boolean enterAssignedAction(Action action, EObject child, ICompositeNode node) {
            owners.push(child);
            return true;
          }

          @Override
          public void leaveAssignedParserRuleCall(RuleCall call, EObject child) {
            owners.pop();
          }

          @Override
          public void leaveAssignedAction(Action action, EObject child) {
            owners.pop();
          }

          @Override
          public void acceptAssignedCrossRefDatatype(
              RuleCall call, String text, EObject value, int index, ICompositeNode node) {
            add(text, node);
          }

          @Override
          public void acceptAssignedCrossRefTerminal(
              RuleCall call, String text, EObject value, int index, ILeafNode node) {
            add(text, node);
          }

          /** The only one is {@code OPERAND_PARENTHESIS}. */
          @Override
          public void acceptUnassignedTerminal(RuleCall call, String text, ILeafNode node) {
            add("(", node);
          }

          @Override
          public void acceptAssignedDatatype(
              RuleCall call, String text, Object value, int index, ICompositeNode node) {
            add(text, node);
          }

          @Override
          public void acceptAssignedTerminal(
              RuleCall call, String text, Object value, int index, ILeafNode node) {
            add(text, node);
          }

          @Override
          public void acceptAssignedKeyword(
              Keyword keyword, String text, Object value, int index, ILeafNode node) {
            add(text, node);
          }

          @Override
          public void acceptUnassignedKeyword(Keyword keyword, String text, ILeafNode node) {
            add(node == null ? inAscii(keyword) : text, node);
          }

          private void add(String text, @Nullable INode node) {
            words.add(new KeptLayout.Word(text, owners.element(), node));
          }
        },
        errors);
    out.writeSemantic(null, new KeptLayout(file, words).text(options.isFormatting()));
    out.flush();
  }

  /** Of `or` and its symbol Xtext picks the shorter. The grammar gives the ASCII spelling first. */
  private static String inAscii(Keyword keyword) {
    return !CharMatcher.ascii().matchesAllOf(keyword.getValue())
            && keyword.eContainer() instanceof Alternatives spellings
            && spellings.getElements().get(0) instanceof Keyword first
        ? first.getValue()
        : keyword.getValue();
  }
}
