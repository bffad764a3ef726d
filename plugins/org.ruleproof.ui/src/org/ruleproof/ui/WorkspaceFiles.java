package org.ruleproof.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ruleproof.core.findings.Span;
import org.ruleproof.workspace.Formats;

/** Leads between the workspace and the model, whose sources are named by absolute paths. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** The file of an open project that lies at the path. */
  public static Optional<IFile> fileAt(Path path) {
    IFile[] files = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri());
    return Arrays.stream(files).filter(IFile::isAccessible).findFirst();
  }

  /** Where a resource lies on the disk, if it does. */
  public static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
  }

  /** Opens the file of a span, and selects the span. */
  public static void reveal(IWorkbenchPage page, Span place) {
    open(page, Path.of(place.file()))
        .ifPresent(editor -> editor.selectAndReveal(place.start(), place.end() - place.start()));
  }

  /** Opens a file in its editor, or brings that editor to the front. */
  public static Optional<ITextEditor> open(IWorkbenchPage page, Path path) {
    try {
      Optional<IFile> file = fileAt(path);
      String id = editorOf(path);
      IEditorPart editor =
          file.isPresent()
              ? IDE.openEditor(page, file.get(), id)
              : IDE.openEditor(page, path.toUri(), id, true);
      return Optional.ofNullable(editor.getAdapter(ITextEditor.class));
    } catch (PartInitException e) {
      Plugin.log("Could not open " + path, e);
      return Optional.empty();
    }
  }

  /** The id of the editor for a file. */
  public static String editorOf(Path path) {
    return Formats.of(path)
        .map(format -> format.isText() ? Plugin.EDITOR : Plugin.WORKBOOK_EDITOR)
        .orElse(EditorsUI.DEFAULT_TEXT_EDITOR_ID);
  }
}
