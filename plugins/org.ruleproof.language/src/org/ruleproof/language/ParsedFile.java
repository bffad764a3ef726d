package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Path;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.io.files.DecodedText;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.syntax.NestingTooDeep;
import org.ruleproof.language.syntax.SyntaxTree;

/** A file and its tree. One that is too large, too deep or not text has an empty tree, and why. */
record ParsedFile(Path path, SyntaxTree tree) {
  static ParsedFile read(Path path, FileAccess files, Budget budget) throws IOException {
    try {
      return of(path, files.exactText(path, budget), budget);
    } catch (LimitExceeded exceeded) {
      return refused(path, Finding.limit(Source.of(path.toString(), "").whole(), exceeded));
    }
  }

  static ParsedFile of(Path path, DecodedText decoded, Budget budget) {
    return decoded
        .problem(Source.of(path.toString(), decoded.text()))
        .map(problem -> refused(path, problem))
        .orElseGet(() -> of(path, decoded.text(), budget));
  }

  static ParsedFile of(Path path, String text, Budget budget) {
    Source source = Source.of(path.toString(), text);
    int nesting = (int) Math.min(Integer.MAX_VALUE, budget.allowed(Limit.NESTING));
    try {
      budget.require(Limit.FILE_SIZE, text.length());
      return new ParsedFile(path, SyntaxTree.parse(source, nesting));
    } catch (LimitExceeded exceeded) {
      return refused(path, Finding.limit(source.span(0, 0), exceeded));
    } catch (NestingTooDeep deep) {
      Span place = source.span(deep.offset(), deep.offset());
      return refused(path, Finding.limit(place, new LimitExceeded(Limit.NESTING, nesting)));
    }
  }

  private static ParsedFile refused(Path path, Finding reason) {
    return new ParsedFile(path, SyntaxTree.refused(reason));
  }
}
