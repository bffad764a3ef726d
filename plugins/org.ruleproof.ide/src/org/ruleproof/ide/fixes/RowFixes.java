package org.ruleproof.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Finding;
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

/** Adds a row for each gap of a table that is written in the file. */
final class RowFixes {
  private static final String REMINDER = "   // TODO: check this value";

  private RowFixes() {}

  static Optional<Fix> of(RuleFile file, Finding finding) {
    List<String> gaps = finding.gaps();
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    String rows =
        gaps.size() == 1
            ? "a row for " + Fix.quote(gaps.get(0))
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

  /** They repeat the last row's value, which has the right type, for the author to change. */
  private static Edit add(SyntaxTree tree, TableDeclaration table, List<String> gaps) {
    Span whole = tree.span(table);
    if (table.getRows().isEmpty()) {
      return aligned(
          whole, StatementEdits.addLast(whole, List.of(), rows(gaps, "fail(\"no value yet\");")));
    }
    TableRow last = table.getRows().get(table.getRows().size() - 1);
    String value =
        tree.span(last.getValue()).text()
            + ";"
            + (StatementEdits.endsLine(tree.span(last)) ? REMINDER : "");
    return aligned(whole, StatementEdits.addAfter(tree.span(last), rows(gaps, value)));
  }

  private static List<String> rows(List<String> gaps, String value) {
    return gaps.stream().map(keys -> keys + " -> " + value).toList();
  }

  /** The table with the edit made, and with the formatter's spaces within its lines. */
  private static Edit aligned(Span table, Edit edit) {
    String text = table.source().text();
    String heading = "package P {\n";
    String alone =
        heading
            + text.substring(table.start(), edit.place().start())
            + edit.text()
            + text.substring(edit.place().end(), table.end())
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
