package org.ruleproof.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.syntax.SyntaxTree;

/**
 * An expression that stands in no file. It is read inside a larger text, and what is found there is
 * pointed back at its own.
 */
final class LoneExpression {
  private final Source source;
  private final SyntaxTree tree;

  /** Where its statement, and it itself, start in the last text that it was put in. */
  private int statement;

  private int start;

  /** Where that statement ends. */
  private int end;

  LoneExpression(Source source, RuleReader reader) {
    this.source = source;
    StringBuilder text = new StringBuilder("package P {");
    appendTo(text, "%s = ", ";");
    tree = reader.parse(Path.of(name()), text + "}");
  }

  String name() {
    return source.file();
  }

  Source source() {
    return source;
  }

  /** A package with one equation, of which it is the right side. */
  SyntaxTree tree() {
    return tree;
  }

  /** Ask only if it has no syntax error. */
  Expression syntax() {
    return firstEquation().orElseThrow().getValue();
  }

  /** Appends a statement. What comes before the expression has {@code %s} for its name. */
  void appendTo(StringBuilder text, String before, String after) {
    statement = text.length();
    start = text.append(before.formatted(Spelling.name(name()))).length();
    // It may end in a comment.
    end = text.append(source.text()).append('\n').append(after).length();
  }

  Optional<Finding> syntaxError() {
    int length = source.text().length();
    Optional<Span> whole = firstEquation().map(tree::span).filter(it -> it.start() == statement);
    if (whole.isPresent() && whole.get().end() < end) {
      int semicolon = Math.min(whole.get().end() - start, length);
      return error(source.span(semicolon - 1, semicolon), "write one expression, with no `;`");
    }
    if (tree.errors().isEmpty()) {
      return Optional.empty();
    }
    Finding first = tree.errors().get(0);
    if (first.code() == Code.SYNTAX && first.place().end() <= start) {
      return error(source.whole(), "an expression is needed here");
    }
    String message = first.message().replace("expected `;`", "expected an operator or the end");
    return Optional.of(pointedAt(first).saying(message));
  }

  /** Whether a place in the larger text lies in its statement. */
  boolean holds(Span place) {
    return statement <= place.start() && place.start() < end;
  }

  Finding pointedAt(Finding finding) {
    Span place = source.span(own(finding.place().start()), own(finding.place().end()));
    return finding.restated(place, finding.message(), finding.because());
  }

  private int own(int offset) {
    return Math.max(0, Math.min(offset - start, source.text().length()));
  }

  private Optional<Equation> firstEquation() {
    List<BlockDeclaration> blocks = tree.root().getBlocks();
    List<Member> members = blocks.isEmpty() ? List.of() : blocks.get(0).getMembers();
    return members.stream()
        .limit(1)
        .filter(Equation.class::isInstance)
        .map(Equation.class::cast)
        .findFirst();
  }

  private static Optional<Finding> error(Span place, String message) {
    return Optional.of(Finding.of(Code.SYNTAX, place, "", message));
  }
}
