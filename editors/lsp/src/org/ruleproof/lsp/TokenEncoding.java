package org.ruleproof.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.ruleproof.core.findings.Source;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.presentation.Colour;
import org.ruleproof.ide.presentation.Highlight;

/** Colours as semantic tokens, in the protocol's standard types so that every theme knows them. */
final class TokenEncoding {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Colour.values()).map(TokenEncoding::type).toList(), List.of("declaration"));

  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);

  private TokenEncoding() {}

  static SemanticTokens of(EditedFile file) {
    TokenEncoding encoding = new TokenEncoding();
    Source source = file.source();
    for (Highlight highlight : file.highlights()) {
      // A token may not span lines.
      for (int line = source.lineAt(highlight.start());
          line <= source.lineAt(highlight.end() - 1);
          line++) {
        int start = Math.max(highlight.start(), source.line(line).start());
        int end = Math.min(highlight.end(), source.line(line).end());
        if (start < end) {
          encoding.add(Positions.of(source, start), end - start, highlight);
        }
      }
    }
    return new SemanticTokens(encoding.data);
  }

  private void add(Position start, int length, Highlight highlight) {
    int lines = start.getLine() - previous.getLine();
    int columns = start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
    Collections.addAll(
        data,
        lines,
        columns,
        length,
        highlight.colour().ordinal(),
        highlight.declaration() ? 1 : 0);
    previous = start;
  }

  private static String type(Colour colour) {
    return switch (colour) {
      case KEYWORD -> "keyword";
      case COMMENT -> "comment";
      case TEXT -> "string";
      case NUMBER -> "number";
      case BLOCK -> "namespace";
      case TYPE -> "type";
      case FUNCTION -> "function";
      case ITEM -> "event";
      case CONSTANT -> "enumMember";
      case VARIABLE -> "variable";
      case LOCAL -> "parameter";
      case FIELD -> "property";
    };
  }
}
