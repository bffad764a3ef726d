package org.ruleproof.language.formatting;

import java.util.BitSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.ExternalDeclaration;
import org.ruleproof.language.rules.FamilyIndex;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.LemmaDeclaration;
import org.ruleproof.language.rules.LoadDeclaration;
import org.ruleproof.language.rules.Minus;
import org.ruleproof.language.rules.NamedType;
import org.ruleproof.language.rules.NamedUnknown;
import org.ruleproof.language.rules.NumberLiteral;
import org.ruleproof.language.rules.SetLiteral;
import org.ruleproof.language.rules.Signature;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TaggedFlow;
import org.ruleproof.language.rules.TestDeclaration;
import org.ruleproof.language.rules.UsingClause;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Where two tokens on one line touch, as in {@code f(x)}; everywhere else one space parts them. */
final class Spacing {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ":", ")", "]", ".", "'");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "@", "¬");

  private final SyntaxTree tree;

  /** Offsets of tokens that touch the one before. */
  private final BitSet starts = new BitSet();

  /** Offsets just past tokens that touch the one after. */
  private final BitSet ends = new BitSet();

  /** Offsets of tokens that touch the one after. */
  private final BitSet prefixes = new BitSet();

  Spacing(SyntaxTree tree) {
    this.tree = tree;
    tree.root().eAllContents().forEachRemaining(this::note);
  }

  boolean touch(Token left, Token right) {
    return TIGHT_BEFORE.contains(right.text())
        || TIGHT_AFTER.contains(left.text())
        || (left.is("{") && right.is("}"))
        || (left.is("]") && right.is("["))
        || starts.get(right.start())
        || ends.get(left.end())
        || prefixes.get(left.start());
  }

  private void note(EObject node) {
    Span span = tree.span(node);
    EObject family = familyIndexedBy(node);
    if (family != null) {
      ends.set(tree.span(family).end());
    }
    EObject head = head(node);
    if (head != null) {
      ends.set(tree.span(head).end());
    } else if (hasSign(node, span)) {
      prefixes.set(span.start());
    } else if (node instanceof SetLiteral) {
      prefixes.set(span.start());
      starts.set(span.end() - 1);
    } else if (node instanceof NamedType type && type.getElement() != null) {
      ends.set(tree.span(type.getName()).end());
      starts.set(tree.span(type.getElement()).start());
      ends.set(tree.span(type.getElement()).end());
    } else if (node instanceof Interval interval) {
      noteBounds(interval);
    }
  }

  private void noteBounds(Interval interval) {
    if (interval.getLow() != null) {
      ends.set(tree.span(interval.getLow()).end());
    }
    if (interval.getHigh() != null) {
      starts.set(tree.span(interval.getHigh()).start());
    }
  }

  private static boolean hasSign(EObject node, Span span) {
    return node instanceof Minus
        || node instanceof NamedUnknown
        || (node instanceof TaggedFlow flow && flow.getTag() != null)
        || (node instanceof NumberLiteral && span.text().startsWith("-"));
  }

  /** The name of the family that has the node as an index, outside an expression. */
  private static @Nullable EObject familyIndexedBy(EObject node) {
    EObject holder = node.eContainer();
    if (node instanceof FamilyIndex) {
      return ((Declaration) holder).getName();
    } else if (holder instanceof TaggedFlow tagged && node != tagged.getFlow()) {
      return tagged.getFlow();
    } else if (holder instanceof FlowDeclaration flow && flow.getSourceIndices().contains(node)) {
      return flow.getSource();
    }
    return holder instanceof FlowDeclaration flow && flow.getTargetIndices().contains(node)
        ? flow.getTarget()
        : null;
  }

  /** What stands before the node's opening bracket, if it has arguments or an index. */
  private static @Nullable EObject head(EObject node) {
    if (node instanceof Invocation call) {
      return call.getFunction();
    } else if (node instanceof Indexing indexing) {
      return indexing.getTarget();
    } else if (node instanceof Signature signature) {
      return signature.getName();
    } else if (node instanceof FunctionDefinition function) {
      return function.getName();
    } else if (node instanceof TableDeclaration table) {
      return table.getName();
    } else if (node instanceof ExternalDeclaration external) {
      return external.getName();
    } else if (node instanceof TestDeclaration test) {
      return test.getName();
    } else if (node instanceof LemmaDeclaration lemma) {
      return lemma.getName();
    } else if (node instanceof UsingClause using) {
      return using.getLemma();
    }
    return node instanceof LoadDeclaration load ? load.getRelation() : null;
  }
}
