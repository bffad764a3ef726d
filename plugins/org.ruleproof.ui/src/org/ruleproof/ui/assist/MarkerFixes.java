package org.ruleproof.ui.assist;

import java.io.IOException;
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
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.language.RuleFile;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workspace.Formats;

/** Offers the same fixes in the Problems view, where the file may be closed. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return Formats.isRules(Path.of(marker.getResource().getName()));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Optional<Path> path =
        WorkspaceFiles.pathOf(marker.getResource()).filter(any -> hasResolutions(marker));
    try {
      return path.isEmpty() ? new IMarkerResolution[0] : resolutions(marker, path.get());
    } catch (IOException gone) {
      return new IMarkerResolution[0];
    }
  }

  private static IMarkerResolution[] resolutions(IMarker marker, Path path) throws IOException {
    RuleFile rules = Checks.workspace().ruleReader().open(path);
    return ImportedFindings.placeIn(rules, Checks.checker().known(rules)).stream()
        .filter(finding -> finding.code().id().equals(marker.getAttribute(Markers.CODE, "")))
        .filter(
            finding ->
                Markers.underlined(finding).start() == marker.getAttribute(IMarker.CHAR_START, -1))
        .flatMap(finding -> QuickFixes.of(rules, finding, Checks.project()).stream())
        .map(fix -> new Resolution(path, fix))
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
        editor.apply(fix.edits());
      }
    }
  }
}
