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
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;

/** Shows findings as problem markers. */
public final class Markers {
  public static final String TYPE = Plugin.ID + ".problem";
  public static final String CODE = "code";
  public static final String SUBJECT = "subject";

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
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Finding finding : findings) {
      file.createMarker(TYPE, attributes(finding));
    }
  }

  private static Map<String, Object> attributes(Finding finding) {
    Span place = finding.place();
    String message = finding.message();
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
