package org.ruleproof.diagrams.explanations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.blocks.SheetRows.RowCell;
import org.ruleproof.core.blocks.SheetRows.RowKind;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.builders.RowFlow;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.NodeKind;

/**
 * Explains a workbook's finding by its rows: each cited cell joins its row to those that it reads.
 */
final class SheetExplanation {
  private record Located(SheetRow row, RowCell cell) {}

  private final List<SheetRow> rows;
  private final RuleChain chain;
  private final Set<RowCell> drawn = new HashSet<>();

  /** By position, since a remembered finding has the cells of an earlier reading. */
  private final Map<Optional<Source.Cell>, Located> cells = new HashMap<>();

  private SheetExplanation(List<SheetRow> rows, RuleChain chain) {
    this.rows = rows;
    this.chain = chain;
    rows.forEach(
        row ->
            row.cells()
                .forEach(cell -> cells.put(cell.place().source().cell(), new Located(row, cell))));
  }

  static void fill(RuleChain chain, SheetRows sheet, Finding finding) {
    SheetExplanation explanation = new SheetExplanation(sheet.rows(), chain);
    finding.because().forEach(explanation::add);
    explanation.addSubject(finding);
    Optional.ofNullable(finding.example()).ifPresent(explanation::addAnswers);
  }

  private void addSubject(Finding finding) {
    Source source = finding.place().source();
    Located at = cells.get(source.cell());
    if (at == null) {
      return;
    }
    chain.subject(name(at.row));
    if (!at.cell.place().equals(at.row.place())) {
      addOnce(at.cell);
    }
  }

  private void add(Cause cause) {
    Located at = cells.get(cause.place().source().cell());
    if (at == null) {
      return;
    }
    drawn.add(at.cell);
    List<String> own = List.of(name(at.row));
    List<String> reads = at.cell.reads().stream().map(rows::get).map(this::name).toList();
    if (at.cell.isCondition()) {
      chain.step(cause, own, EdgeKind.REQUIRES, reads);
    } else if (at.cell.place().equals(at.row.place()) && at.row.parent() >= 0) {
      chain.step(cause, own, EdgeKind.REQUIRES, List.of(name(rows.get(at.row.parent()))));
    } else {
      chain.step(
          cause,
          reads,
          at.row.kind() == RowKind.COMPUTED && !reads.isEmpty()
              ? EdgeKind.DEPENDENCY
              : EdgeKind.MENTION,
          own);
    }
  }

  /** An example names a chosen option as {@code question.choice}. */
  private void addAnswers(Map<String, Value> example) {
    addCalculations();
    for (String name : chain.names()) {
      String answer =
          example.entrySet().stream()
              .filter(each -> each.getKey().equals(name) || each.getKey().startsWith(name + "."))
              .map(
                  each ->
                      each.getKey().equals(name)
                          ? each.getValue().display()
                          : each.getKey().substring(name.length() + 1))
              .collect(Collectors.joining(" "));
      if (!answer.isEmpty()) {
        chain.value(name, answer);
      }
    }
  }

  /** Follows the calculations that are in the picture back to the questions. */
  private void addCalculations() {
    Set<String> followed = new HashSet<>();
    while (followed.addAll(chain.names())) {
      for (SheetRow row : rows) {
        if (row.kind() == RowKind.COMPUTED && followed.contains(row.name())) {
          row.cells().stream()
              .filter(cell -> !cell.isCondition() && !cell.reads().isEmpty())
              .forEach(this::addOnce);
        }
      }
    }
  }

  /** Adds a cell that the finding does not cite. */
  private void addOnce(RowCell cell) {
    Source source = cell.place().source();
    if (!drawn.contains(cell)) {
      add(
          new Cause(
              cell.place(),
              source.cell().map(Source.Cell::header).orElse("") + ": " + source.text()));
    }
  }

  private String name(SheetRow row) {
    for (int above = row.parent(); above >= 0; above = rows.get(above).parent()) {
      chain.member(row.name(), rows.get(above).name());
    }
    NodeKind kind = RowFlow.kind(row);
    return chain.name(
        row.name(), kind == NodeKind.SECTION ? NodeKind.QUESTION : kind, row.place(), row.label());
  }
}
