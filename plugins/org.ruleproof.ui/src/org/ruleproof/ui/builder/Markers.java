package org.ruleproof.ui.builder;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.checking.InfoGroup;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;

/**
 * Shows each finding as a marker. The Problems view lists them all, but for the infos of an {@link
 * InfoGroup}, which have one entry together.
 */
public final class Markers {
  /** The type of every finding's marker. An editor shows these, and the Problems view does not. */
  public static final String TYPE = Plugin.ID + ".finding";

  public static final String CODE = "code";
  public static final String SUBJECT = "subject";

  /** The subtype that the Problems view lists too. */
  private static final String PROBLEM = Plugin.ID + ".problem";

  /** The entry of a group, which no editor shows. */
  private static final String SUMMARY = Plugin.ID + ".summary";

  /** The workspace refuses an attribute of more than 65,535 bytes. */
  private static final int LONGEST_MESSAGE = 10_000;

  private Markers() {}

  /** Replaces the markers of the file. Any thread but the UI's may call it. */
  public static void show(IFile file, List<Finding> findings) {
    try {
      file.getWorkspace()
          .run(monitor -> replace(file, findings), null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      // A file that was deleted or closed meanwhile needs no markers.
      if (file.isAccessible()) {
        Plugin.log("Could not mark " + file.getFullPath(), e);
      }
    }
  }

  /** The text to underline. A finding between two characters takes the one before it. */
  public static Span underlined(Finding finding) {
    Span place = finding.place();
    boolean unseen = place.start() == place.end() && place.start() > 0;
    return unseen ? place.source().span(place.start() - 1, place.end()) : place;
  }

  /** Synchronized, since two editors of one file both report. */
  private static synchronized void replace(IFile file, List<Finding> findings)
      throws CoreException {
    file.deleteMarkers(TYPE, true, IResource.DEPTH_ZERO);
    file.deleteMarkers(SUMMARY, false, IResource.DEPTH_ZERO);
    List<InfoGroup> groups = InfoGroup.in(findings);
    for (InfoGroup group : groups) {
      file.createMarker(SUMMARY, attributes(group.first(), group.message()));
    }
    for (Finding finding : findings) {
      boolean grouped = groups.stream().anyMatch(group -> group.holds(finding));
      file.createMarker(grouped ? TYPE : PROBLEM, attributes(finding, finding.message()));
    }
  }

  private static Map<String, Object> attributes(Finding finding, String words) {
    Span place = finding.place();
    String message = Backticks.toQuotes(words);
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(IMarker.SEVERITY, severity(finding));
    attributes.put(IDE.EDITOR_ID_ATTR, WorkspaceFiles.editorOf(Path.of(place.file())));
    attributes.put(CODE, finding.code().id());
    attributes.put(SUBJECT, finding.subject());
    attributes.put(IMarker.LINE_NUMBER, place.line());
    place
        .source()
        .cell()
        .ifPresentOrElse(
            cell -> attributes.put(IMarker.LOCATION, cell.inWords()),
            () -> {
              attributes.put(IMarker.CHAR_START, underlined(finding).start());
              attributes.put(IMarker.CHAR_END, place.end());
            });
    return attributes;
  }

  private static int severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }
}
