package org.ruleproof.fuzz;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Decodes, scans, parses, lowers and formats a rule file. */
public final class RulesFuzzer {
  private static final Path FILE = Path.of("nowhere", "fuzz.rules");
  private static final RuleReader READER =
      new RuleReader(FileAccess.of(RulesFuzzer::noFile), Fuzzing.BUDGET);

  private RulesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = TextDecoder.STANDARD.decode(FILE, input).text();
    SyntaxTree tree = READER.parse(FILE, text);
    Fuzzing.report(READER.open(FILE, tree).document().quickFindings());
    if (tree.errors().isEmpty()) {
      String once = Formatter.format(tree);
      Fuzzing.requireSame("formatting keeps every token", tokens(text), tokens(once));
      String twice = Formatter.format(READER.parse(FILE, once));
      Fuzzing.requireSame("formatting twice changes nothing", once, twice);
    }
  }

  private static List<String> tokens(String text) {
    return Token.allOf(text).stream().map(Token::text).toList();
  }

  private static byte[] noFile(Path file, Budget budget) throws NoSuchFileException {
    throw new NoSuchFileException(file.toString());
  }
}
