package org.ruleproof.ide.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.IgnoreComment;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.syntax.TextLines;
import org.ruleproof.language.syntax.Token;

/** Finds the comments that belong together, and the one that describes a declaration. */
public final class Comments {
  private static final Pattern MARKS =
      Pattern.compile("(?m)^\\h*+(//+|/\\*+|\\*(?!/))?\\h?|\\h?\\*/$");

  private Comments() {}

  /** The places of those tokens of a rule file that are comments. */
  static List<Span> among(Source source, List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind().isComment())
        .map(token -> source.span(token.start(), token.end()))
        .toList();
  }

  /** Comments that start their lines, joined where those lines follow each other. */
  static List<Span> runs(List<Span> comments) {
    List<Span> runs = new ArrayList<>();
    for (Span span : comments) {
      if (TextLines.startsLine(span.source(), span.start())) {
        int last = runs.size() - 1;
        if (last >= 0 && followsClosely(runs.get(last), span.start())) {
          runs.set(last, runs.get(last).through(span));
        } else {
          runs.add(span);
        }
      }
    }
    return runs;
  }

  /** The comment just above the declaration, else the one that ends its line, without the marks. */
  public static String about(Span declaration, List<Span> comments) {
    Stream<Span> above =
        runs(comments).stream()
            .filter(
                run -> run.end() <= declaration.start() && followsClosely(run, declaration.start()))
            .flatMap(run -> comments.stream().filter(run::encloses));
    String text = words(above);
    return text.isEmpty()
        ? words(comments.stream().filter(each -> trails(declaration, each)))
        : text;
  }

  private static boolean trails(Span declaration, Span comment) {
    Source source = declaration.source();
    return comment.start() >= declaration.end()
        && source.lineAt(comment.start()) == source.lineAt(declaration.end())
        && source
            .span(/* start= */ declaration.end(), /* end= */ comment.start())
            .text()
            .matches("[\\s,]*");
  }

  private static boolean followsClosely(Span comment, int offset) {
    Source source = comment.source();
    return source.lineAt(offset) <= source.lineAt(comment.end()) + 1
        && source.span(comment.end(), offset).text().isBlank();
  }

  private static String words(Stream<Span> comments) {
    return comments
        .filter(comment -> IgnoreComment.codes(comment.text()).isEmpty())
        .map(comment -> MARKS.matcher(comment.text()).replaceAll("").strip())
        .collect(Collectors.joining("\n"));
  }
}
