package org.ruleproof.ui.typing;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Sets comments and quoted text apart, so that the brackets in them do not count. */
public final class Partitions {
  private static final String ID = "org.ruleproof.ui.partitions";
  private static final String PROSE = "prose";

  private Partitions() {}

  /** Partitions the document from now on, unless another editor has seen to that. */
  public static void install(IDocument document) {
    if (document instanceof IDocumentExtension3 parted
        && parted.getDocumentPartitioner(ID) == null) {
      IToken prose = new Token(PROSE);
      RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
      scanner.setPredicateRules(
          new IPredicateRule[] {
            new EndOfLineRule("//", prose),
            new MultiLineRule("/*", "*/", prose, (char) 0, true),
            new SingleLineRule("\"", "\"", prose, '\\', true),
            new SingleLineRule("`", "`", prose, '\\', true)
          });
      FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {PROSE});
      partitioner.connect(document);
      parted.setDocumentPartitioner(ID, partitioner);
    }
  }

  /** Finds the bracket that matches the one on either side of the caret. */
  public static DefaultCharacterPairMatcher bracketMatcher() {
    return new DefaultCharacterPairMatcher("{}()[]".toCharArray(), ID, true);
  }
}
