package org.ruleproof.ui.assist;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.checking.ImportedFindings;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workspace.Formats;

/** Offers the same fixes in the Problems view, where the file may be closed. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return Formats.isText(Path.of(marker.getResource().getName()));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Optional<Path> path =
        WorkspaceFiles.pathOf(marker.getResource()).filter(any -> hasResolutions(marker));
    return path.flatMap(file -> EditedFile.at(file, Checks.workspace()))
        .map(file -> resolutions(marker, file))
        .orElse(new IMarkerResolution[0]);
  }

  private static IMarkerResolution[] resolutions(IMarker marker, EditedFile file) {
    return ImportedFindings.placeIn(file.loaded(), Checks.checker().known(file.loaded())).stream()
        .filter(finding -> finding.code().id().equals(marker.getAttribute(Markers.CODE, "")))
        .filter(
            finding ->
                Markers.underlined(finding).start() == marker.getAttribute(IMarker.CHAR_START, -1))
        .flatMap(finding -> file.fixes(finding, Checks.project()).stream())
        .distinct()
        .map(fix -> new Resolution(file.path(), fix))
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(Path path, Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return Backticks.toQuotes(fix.title());
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
      if (WorkspaceFiles.open(page, path).orElse(null) instanceof FollowedEditor editor) {
        editor.apply(fix);
      }
    }
  }
}
