package org.ruleproof.sirius;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Place;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.ui.WorkspaceFiles;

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
            editor ->
                WorkspaceFiles.select(
                    editor, GraphPlaces.cellOf(place), place.getStart(), place.getEnd()));
  }
}
