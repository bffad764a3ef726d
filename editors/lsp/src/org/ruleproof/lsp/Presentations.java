package org.ruleproof.lsp;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.TextLines;

/** The outline, folds, hovers and proposals, as the protocol has them. */
final class Presentations {
  private Presentations() {}

  static DocumentSymbol symbol(Outline entry) {
    return new DocumentSymbol(
        entry.name(),
        icon(entry.kind()),
        Positions.of(entry.extent()),
        Positions.of(entry.place()),
        entry.detail().replaceFirst("^(:| =) ", ""),
        entry.children().stream().map(Presentations::symbol).toList());
  }

  /** A closing brace on a line of its own stays in sight. */
  static FoldingRange range(Fold fold) {
    Span extent = fold.extent();
    boolean loneBrace =
        fold.kind() == Fold.Kind.CODE && TextLines.startsLine(extent.source(), extent.end() - 1);
    FoldingRange range = new FoldingRange(extent.line() - 1, fold.lastLine() - (loneBrace ? 2 : 1));
    if (fold.kind() == Fold.Kind.COMMENT || fold.kind() == Fold.Kind.IMPORTS) {
      range.setKind(
          fold.kind() == Fold.Kind.COMMENT ? FoldingRangeKind.Comment : FoldingRangeKind.Imports);
    }
    return range;
  }

  /** What the user wrote is shown as it is, and never taken for Markdown. */
  static Hover hover(org.ruleproof.ide.presentation.Hover hover) {
    String text =
        Stream.of(
                "    " + hover.signature().replaceAll("\\R", " "),
                escape(hover.comment()),
                escape(hover.status()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n\n"));
    return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Positions.of(hover.place()));
  }

  private static String escape(String text) {
    return Backticks.toQuotes(text).replaceAll("[\\\\`*_\\[\\]<>#|~&]", "\\\\$0");
  }

  static CompletionItem item(Completion completion, int rank, Range replaced, boolean snippets) {
    CompletionItem item = new CompletionItem(completion.label());
    item.setDetail(completion.detail());
    item.setKind(icon(completion));
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(replaced, snippets ? completion.snippet() : completion.plainText())));
    return item;
  }

  private static CompletionItemKind icon(Completion completion) {
    SymbolKind kind = completion.symbol();
    if (kind == null) {
      return completion.isTemplate() ? CompletionItemKind.Snippet : CompletionItemKind.Keyword;
    }
    // The icons that are used have one name in both of the protocol's lists.
    return CompletionItemKind.valueOf(icon(kind).name());
  }

  private static org.eclipse.lsp4j.SymbolKind icon(SymbolKind kind) {
    return switch (kind) {
      case FORM, PACKAGE, PROGRAM, ASSOCIONS, DATAFLOW, SECTION, IMPORT ->
          org.eclipse.lsp4j.SymbolKind.Module;
      case TYPE, GROUP, RELATION -> org.eclipse.lsp4j.SymbolKind.Struct;
      case MENU -> org.eclipse.lsp4j.SymbolKind.Enum;
      case OPTION, LITERAL -> org.eclipse.lsp4j.SymbolKind.EnumMember;
      case FUNCTION, TABLE, EXTERNAL, ACTION, TEST, NODE, LEMMA ->
          org.eclipse.lsp4j.SymbolKind.Function;
      case INPUT, FIELD, FLOW, FEATURE -> org.eclipse.lsp4j.SymbolKind.Field;
      case ATTRIBUTE -> org.eclipse.lsp4j.SymbolKind.Property;
      case ATTENTION, RESPONSE -> org.eclipse.lsp4j.SymbolKind.Event;
      case CONSTANT -> org.eclipse.lsp4j.SymbolKind.Constant;
      case VARIABLE, STORE, PARAMETER, COLUMN, LOCAL, UNKNOWN ->
          org.eclipse.lsp4j.SymbolKind.Variable;
      case TERMINATOR, BUBBLE -> org.eclipse.lsp4j.SymbolKind.Class;
    };
  }
}
