package org.ruleproof.language.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.blocks.IgnoreComment;
import org.ruleproof.core.blocks.Suppression;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.TextLines;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/** Reads the comments of the form {@code // ruleproof: ignore code, code}. */
public final class Suppressions {
  private Suppressions() {}

  /** The comment that suppresses the code. */
  public static String comment(Code code) {
    return "// ruleproof: ignore " + code.id();
  }

  /** A comment after code is about its own line; one that stands alone, about the next code. */
  public static Set<Suppression> in(SyntaxTree tree) {
    Source source = tree.source();
    Set<Suppression> found = new HashSet<>();
    int nextCode = 0;
    for (Token comment : tree.comments()) {
      List<Code> codes = IgnoreComment.codes(comment.text());
      if (!codes.isEmpty()) {
        if (nextCode < comment.end()) {
          nextCode = nextCode(source, comment.end());
        }
        int line =
            source.lineAt(
                TextLines.startsLine(source, comment.start()) ? nextCode : comment.start());
        for (Code code : codes) {
          found.add(new Suppression(source.file(), line, code));
        }
      }
    }
    return found;
  }

  private static int nextCode(Source source, int from) {
    Scanner scanner = new Scanner(source.text(), from);
    TokenKind kind = scanner.next();
    while (kind != null && kind.isComment()) {
      kind = scanner.next();
    }
    return scanner.start();
  }
}
