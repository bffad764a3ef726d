package org.ruleproof.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.AssocionsBlock;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.RepeatStatement;
import org.ruleproof.language.rules.TupleStatement;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Puts a statement that comes too late, the first that missed it and all between in one repeat. */
final class RepeatFixes {
  private RepeatFixes() {}

  static Optional<Fix> of(SyntaxTree tree, Finding finding) {
    Span cited =
        finding.because().stream()
            .map(Cause::place)
            .findFirst()
            .orElse(finding.place())
            .through(finding.place());
    List<Member> members =
        tree.enclosing(cited, AssocionsBlock.class).stream()
            .flatMap(block -> block.getMembers().stream())
            .filter(each -> tree.span(each).end() > cited.start())
            .filter(each -> tree.span(each).start() < cited.end())
            .toList();
    if (members.size() < 2 || !members.stream().allMatch(RepeatFixes::mayRepeat)) {
      return Optional.empty();
    }
    Span whole = tree.span(members.get(0)).through(tree.span(members.get(members.size() - 1)));
    String title =
        "Put lines %s to %s in a `repeat`"
            .formatted(whole.line(), tree.source().lineAt(whole.end()));
    Span replaced = withLastComment(whole);
    return Optional.of(
        Fix.of(title, new Edit(replaced, formatted(replaced, repeated(replaced, members, tree)))));
  }

  private static boolean mayRepeat(Member member) {
    return (member instanceof RepeatStatement repeat && !repeat.getStatements().isEmpty())
        || (member instanceof TupleStatement statement && statement.getRight() != null);
  }

  private static Span withLastComment(Span statements) {
    int end = StatementEdits.addAfter(statements, "").place().start();
    return statements.source().span(statements.start(), end);
  }

  /** Repeats do not nest, so those among the members give up their own word and braces. */
  private static String repeated(Span whole, List<Member> members, SyntaxTree tree) {
    Source body = Source.of("", whole.text());
    List<Edit> edits = new ArrayList<>();
    for (RepeatStatement repeat : BlockContext.only(RepeatStatement.class, members)) {
      Span span = tree.span(repeat);
      int start = span.start() - whole.start();
      int brace =
          Token.allOf(span.text()).stream()
              .filter(token -> token.is("{"))
              .findFirst()
              .orElseThrow()
              .end();
      int closing = span.text().lastIndexOf('}');
      edits.add(StatementEdits.remove(body.span(start, start + brace)));
      edits.add(StatementEdits.remove(body.span(start + closing, span.end() - whole.start())));
    }
    String lineBreak = Edit.lineBreakOf(whole.source().text());
    return "repeat {" + lineBreak + Edit.apply(body.text(), edits).strip() + lineBreak + "}";
  }

  /** The replacement, laid out as it would be in its place. */
  private static String formatted(Span place, String replacement) {
    String old = place.source().text();
    Source changed = Source.of("", Edit.apply(old, List.of(new Edit(place, replacement))));
    Span inside = changed.span(place.start() + 1, place.start() + replacement.length() - 1);
    // The statements have been parsed before, within the limit on nesting.
    List<Edit> layout =
        Formatter.edits(SyntaxTree.parse(changed, Integer.MAX_VALUE)).stream()
            .filter(edit -> inside.encloses(edit.place()))
            .toList();
    String text = Edit.apply(changed.text(), layout);
    return text.substring(place.start(), text.length() - (old.length() - place.end()));
  }
}
