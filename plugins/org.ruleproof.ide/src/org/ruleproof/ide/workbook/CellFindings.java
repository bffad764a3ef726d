package org.ruleproof.ide.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;

/** The findings of a workbook by their cells. Each list has the gravest first. */
public final class CellFindings {
  private final WorkbookGrid grid;
  private final Map<Cell, List<Finding>> byCell = new HashMap<>();
  private final Map<String, Map<Integer, List<Finding>>> byRow = new HashMap<>();
  private final Map<String, List<Finding>> bySheet = new HashMap<>();
  private final List<Cell> cells;

  public CellFindings(WorkbookGrid grid, List<Finding> findings) {
    this.grid = grid;
    for (Finding finding :
        findings.stream().sorted(Comparator.comparing(Finding::severity)).toList()) {
      Cell cell = cellOf(finding);
      byCell.computeIfAbsent(cell, absent -> new ArrayList<>()).add(finding);
      bySheet.computeIfAbsent(cell.sheet(), absent -> new ArrayList<>()).add(finding);
      byRow
          .computeIfAbsent(cell.sheet(), absent -> new HashMap<>())
          .computeIfAbsent(cell.row(), absent -> new ArrayList<>())
          .add(finding);
    }
    cells = byCell.keySet().stream().sorted(grid.order()).toList();
  }

  public WorkbookGrid grid() {
    return grid;
  }

  /** One that is about no cell, as a limit may be, goes on the form's first heading. */
  public Cell cellOf(Finding finding) {
    return finding.place().source().cell().orElseGet(grid::home);
  }

  public List<Finding> at(Cell cell) {
    return byCell.getOrDefault(cell, List.of());
  }

  public List<Finding> inRow(String sheet, int row) {
    return byRow.getOrDefault(sheet, Map.of()).getOrDefault(row, List.of());
  }

  public List<Finding> inSheet(String sheet) {
    return bySheet.getOrDefault(sheet, List.of());
  }

  /** The next cell that has findings, or with a step of -1 the one before, round and round. */
  public Optional<Cell> next(Cell from, int step) {
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(cells.get(grid.next(cells, from, step)));
  }

  /** The cells that the findings of a cell give as their causes. */
  public Set<Cell> citedBy(Cell cell) {
    return at(cell).stream()
        .flatMap(finding -> finding.because().stream())
        .flatMap(cause -> cause.place().source().cell().stream())
        .collect(Collectors.toUnmodifiableSet());
  }
}
