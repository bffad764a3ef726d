package org.ruleproof.ui.workbook;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.INavigationLocation;
import org.eclipse.ui.NavigationLocation;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ui.WorkspaceFiles;

/** A cell in the workbench's history, for Back and Forward. */
public final class CellLocation extends NavigationLocation {
  private Optional<Cell> cell = Optional.empty();

  /** It has no cell until it is updated or restored. */
  public CellLocation(IEditorPart editor) {
    super(editor);
  }

  @Override
  public void update() {
    cell = Adapters.of(getEditorPart(), SheetsPane.class).map(SheetsPane::current).or(() -> cell);
  }

  @Override
  public void restoreLocation() {
    Optional.ofNullable(getEditorPart())
        .ifPresent(editor -> WorkspaceFiles.select(editor, cell, 0, 0));
  }

  @Override
  public boolean mergeInto(INavigationLocation location) {
    return location instanceof CellLocation other
        && Objects.equals(getInput(), other.getInput())
        && cell.equals(other.cell);
  }

  @Override
  public void saveState(IMemento memento) {
    cell.ifPresent(
        saved -> {
          memento.putString("sheet", saved.sheet());
          memento.putInteger("row", saved.row());
          memento.putInteger("column", saved.column());
        });
  }

  @Override
  public void restoreState(IMemento memento) {
    cell =
        Optional.ofNullable(memento.getString("sheet"))
            .map(
                sheet ->
                    new Cell(sheet, memento.getInteger("row"), memento.getInteger("column"), ""));
  }
}
