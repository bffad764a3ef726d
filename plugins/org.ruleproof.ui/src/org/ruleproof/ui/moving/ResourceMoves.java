package org.ruleproof.ui.moving;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ResourceChangeChecker;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.moving.PathUpdates;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/** The resources that one refactoring moves, and the change that this asks of the paths. */
final class ResourceMoves {
  static final String NAME = "Update the paths in rules and feature models";

  private final Map<Path, Path> moves = new HashMap<>();
  private final Map<IFile, List<Edit>> edits = new LinkedHashMap<>();

  /** A link, and a project outside the workspace's folder, stay where they are on the disk. */
  void add(IResource resource, IContainer folder, String name) {
    if (!resource.isLinked()
        && !(resource instanceof IProject project && project.getRawLocationURI() != null)) {
      WorkspaceFiles.pathOf(resource)
          .ifPresent(
              from ->
                  WorkspaceFiles.pathOf(folder).ifPresent(to -> moves.put(from, to.resolve(name))));
    }
  }

  RefactoringStatus check(IProgressMonitor monitor, CheckConditionsContext context) {
    RefactoringStatus status = new RefactoringStatus();
    PathUpdates updates = updates(monitor);
    updates.warnings().forEach(status::addWarning);
    edits.clear();
    updates
        .edits()
        .forEach(
            (path, own) -> WorkspaceFiles.fileAt(path).ifPresent(file -> edits.put(file, own)));
    edits.forEach(
        (file, own) -> {
          // This has the platform ask about a file that is read-only.
          context.getChecker(ResourceChangeChecker.class).getDeltaFactory().change(file);
          if (!holds(file, own.get(0).place().source().text())) {
            status.addFatalError(
                "Save " + file.getName() + " first: its paths have to be updated.");
          }
        });
    return status;
  }

  /** It does not while an editor of another kind has unsaved changes to it. */
  private static boolean holds(IFile file, String text) {
    try {
      return new TextFileChange("", file).getCurrentContent(null).equals(text);
    } catch (CoreException unreadable) {
      return false;
    }
  }

  private PathUpdates updates(IProgressMonitor monitor) {
    try {
      return PathUpdates.of(moves, Checks.project().cancelledBy(monitor::isCanceled));
    } catch (Cancelled cancelled) {
      throw new OperationCanceledException();
    }
  }

  /** It is to be made before the move, while the files are where they were read. */
  @Nullable Change change() {
    CompositeChange all = new CompositeChange(NAME);
    edits.forEach(
        (file, own) -> {
          TextFileChange change = new TextFileChange(file.getName(), file);
          change.setEdit(FollowedEditor.toTextEdit(own));
          all.add(change);
        });
    return edits.isEmpty() ? null : all;
  }
}
