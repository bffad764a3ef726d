package org.ruleproof.sirius;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Place;
import org.ruleproof.ide.presentation.RulesRendering;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;

/** Leads from an element of a diagram to where it is written. */
final class SourceText {
  private SourceText() {}

  static void reveal(AtlasFile file, Element element) {
    if (element.getPlaces().isEmpty()) {
      return;
    }
    Place place = element.getPlaces().get(0);
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    WorkspaceFiles.open(page, file.rulesPath().resolveSibling(place.getFile()).normalize())
        .ifPresent(
            editor -> {
              if (!place.getCell().isEmpty() && editor instanceof FollowedEditor workbook) {
                workbook.whenRead(snapshot -> revealRow(workbook, snapshot, place.getLine()));
              } else {
                editor.selectAndReveal(place.getStart(), place.getEnd() - place.getStart());
              }
            });
  }

  /** A workbook is shown as rules, where a row that declares nothing is stood for by the next. */
  private static void revealRow(FollowedEditor editor, Snapshot snapshot, int row) {
    RulesRendering rendering = Objects.requireNonNull(snapshot.rendering());
    snapshot.loaded().document().parts().stream()
        .flatMap(
            part ->
                part.block() instanceof SheetRows sheet ? sheet.rows().stream() : Stream.empty())
        .filter(each -> each.place().line() >= row)
        .map(SheetRow::name)
        .flatMap(name -> rendering.declarationOf(name).stream())
        .findFirst()
        .ifPresent(name -> editor.selectAndReveal(name.start(), name.end() - name.start()));
  }
}
