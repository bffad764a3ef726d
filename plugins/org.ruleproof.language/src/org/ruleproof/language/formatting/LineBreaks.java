package org.ruleproof.language.formatting;

import java.util.BitSet;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.BubbleDeclaration;
import org.ruleproof.language.rules.ContractClause;
import org.ruleproof.language.rules.ExampleAnswer;
import org.ruleproof.language.rules.Expectation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FiringRule;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.ItemDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.RepeatStatement;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.rules.TableRow;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.rules.TupleStatement;
import org.ruleproof.language.rules.UsingClause;
import org.ruleproof.language.rules.WhenCase;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/**
 * Where statements start, and which tokens must start a line. Blocks, groups, repeats, bubbles and
 * tree nodes have a line for each statement; other lists of statements do once they spread over
 * more than one line.
 */
final class LineBreaks {
  private final SyntaxTree tree;
  private final BitSet statements = new BitSet();
  private final BitSet forced = new BitSet();
  private final BitSet blocks = new BitSet();
  private final BitSet endWords = new BitSet();

  LineBreaks(SyntaxTree tree) {
    this.tree = tree;
    tree.root().eAllContents().forEachRemaining(this::note);
  }

  boolean startsStatement(Token token) {
    return statements.get(token.start()) || token.is("otherwise");
  }

  boolean mustStartLine(Token token) {
    return forced.get(token.start());
  }

  boolean startsBlock(Token token) {
    return blocks.get(token.start());
  }

  /** Tells the {@code end} of a {@code where} or {@code select} from the name. */
  boolean closes(Token token) {
    return token.is("}") || token.is(")") || token.is("]") || endWords.get(token.start());
  }

  private void note(EObject node) {
    int start = tree.span(node).start();
    if (node instanceof Where || node instanceof Selection) {
      endWords.set(tree.span(node).end() - "end".length());
    }
    if (node instanceof BlockDeclaration || node instanceof Import) {
      statements.set(start);
      forced.set(start);
      blocks.set(start, node instanceof BlockDeclaration);
    } else if (node instanceof ItemDeclaration && node.eContainingFeature().isMany()) {
      statements.set(start);
    } else if (isStatement(node)) {
      statements.set(start);
      if (isSpread(node.eContainer())) {
        forced.set(start, !continuesFacts(node));
        forceClosing(node.eContainer());
      }
    }
  }

  private static boolean isStatement(EObject node) {
    return node instanceof Member
        || node instanceof ContractClause
        || node instanceof UsingClause
        || node instanceof ExampleAnswer
        || node instanceof Expectation
        || node instanceof FiringRule
        || node instanceof TableRow
        || node instanceof WhenCase;
  }

  private boolean isSpread(EObject holder) {
    if (holder instanceof BlockDeclaration
        || holder instanceof FormGroup
        || holder instanceof RepeatStatement
        || holder instanceof BubbleDeclaration
        || holder instanceof TreeNode) {
      return true;
    }
    Span span = tree.span(holder);
    return tree.source().lineAt(span.start()) != tree.source().lineAt(span.end());
  }

  /** Facts are data, and may stand several to a line. */
  private boolean continuesFacts(EObject node) {
    return node instanceof TupleStatement statement
        && statement.getRight() == null
        && node.eContainer() instanceof BlockDeclaration block
        && block.getMembers().get(0) != node;
  }

  private void forceClosing(EObject holder) {
    int end = tree.span(holder).end();
    String text = tree.source().text();
    if (holder instanceof Selection selection && selection.getOtherwise() != null) {
      forced.set(text.lastIndexOf("otherwise", tree.span(selection.getOtherwise()).start() - 1));
    }
    forced.set(
        holder instanceof Expression ? end - "end".length() : text.lastIndexOf('}', end - 1));
  }
}
