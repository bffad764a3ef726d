package org.ruleproof.language.lowering;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.blocks.Suppression;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/** Reads the comments of the form {@code // ruleproof: ignore code, code}. */
public final class Suppressions {
  private static final Pattern IGNORE =
      Pattern.compile("(?://|/\\*)\\h*+ruleproof\\h*+:\\h*+ignore\\h", Pattern.CASE_INSENSITIVE);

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
      Matcher matcher = IGNORE.matcher(comment.text());
      if (matcher.lookingAt()) {
        if (nextCode < comment.end()) {
          nextCode = nextCode(source, comment.end());
        }
        int line = source.lineAt(standsAlone(source, comment) ? nextCode : comment.start());
        for (Code code : codes(comment.text().substring(matcher.end()))) {
          found.add(new Suppression(source.file(), line, code));
        }
      }
    }
    return found;
  }

  /** The list ends at the first word that is no code, so that a reason may follow it. */
  private static List<Code> codes(String list) {
    return Arrays.stream(list.toLowerCase(Locale.ROOT).split("[^a-z0-9-]+"))
        .filter(word -> !word.isEmpty())
        .map(Code::named)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static boolean standsAlone(Source source, Token comment) {
    int at = source.line(source.lineAt(comment.start())).start();
    while (at < comment.start() && Scanner.isSpace(source.text().charAt(at))) {
      at++;
    }
    return at == comment.start();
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
