package org.ruleproof.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.MissingRow;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TableRow;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.TextLines;

/** Adds a row for each gap of a table that is written in the file. */
final class RowFixes {
  private static final String REMINDER = "   // TODO: check this value";

  private RowFixes() {}

  static Optional<Fix> of(RuleFile file, Finding finding) {
    List<MissingRow> gaps = finding.gaps();
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    String rows =
        gaps.size() == 1
            ? "a row for " + Fix.quote(gaps.get(0).keys())
            : "the " + gaps.size() + " missing rows";
    return tableOf(file, finding)
        .map(table -> add(file.tree(), table, gaps))
        .map(edit -> Fix.of("Add " + rows + " to `" + finding.subject() + "`", edit));
  }

  /** Of the tables of that name which a block has or inherits, the last counts. */
  private static Optional<TableDeclaration> tableOf(RuleFile file, Finding finding) {
    return LoweredBlock.ancestors(file.blockAt(finding.place().start()).stream().toList()).stream()
        .flatMap(
            block ->
                BlockContext.only(TableDeclaration.class, block.syntax().getMembers()).stream())
        .filter(table -> WrittenNames.of(table.getName()).equals(finding.subject()))
        .reduce((earlier, later) -> later)
        .filter(
            table ->
                table.getFile() == null && table.eContainer().eContainer() == file.tree().root());
  }

  /**
   * Each repeats the value of its neighbour, which has the right type, for the author to change.
   */
  private static Edit add(SyntaxTree tree, TableDeclaration table, List<MissingRow> gaps) {
    Span whole = tree.span(table);
    if (table.getRows().isEmpty()) {
      List<String> rows =
          gaps.stream().map(gap -> gap.keys() + " -> fail(\"no value yet\");").toList();
      return aligned(whole, List.of(StatementEdits.addLast(whole, List.of(), rows)));
    }
    List<Edit> edits = new ArrayList<>();
    for (MissingRow gap : gaps) {
      TableRow neighbour = table.getRows().get(Math.max(0, gap.after()));
      Span place = tree.span(neighbour);
      boolean ownLine =
          TextLines.startsLine(tree.source(), place.start()) && StatementEdits.endsLine(place);
      String row =
          gap.keys()
              + " -> "
              + tree.span(neighbour.getValue()).text()
              + ";"
              + (ownLine ? REMINDER : "");
      edits.add(
          gap.after() < 0
              ? StatementEdits.addBefore(place, List.of(row))
              : StatementEdits.addAfter(place, row));
    }
    return aligned(whole, edits);
  }

  /** The table with the edits made, and with the formatter's spaces within its lines. */
  private static Edit aligned(Span table, List<Edit> edits) {
    String text = table.source().text();
    String edited = Edit.apply(text, edits);
    String heading = "package P {\n";
    String alone =
        heading
            + edited.substring(table.start(), table.end() + edited.length() - text.length())
            + "\n}";
    // The table has been parsed before, within the limit on nesting.
    List<Edit> spaces =
        Formatter.edits(SyntaxTree.parse(Source.of("", alone), Integer.MAX_VALUE)).stream()
            .filter(gap -> !(gap.place().text() + gap.text()).contains("\n"))
            .toList();
    String spaced = Edit.apply(alone, spaces);
    return new Edit(table, spaced.substring(heading.length(), spaced.length() - "\n}".length()));
  }
}
