package org.ruleproof.ui.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.navigation.Rename;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/** Renames in every file at once, as one change that can be previewed and undone. */
final class RenameRefactoring extends Refactoring {
  private final EditedFile edited;
  private final int offset;
  private final IDocument document;
  private String newName = "";
  private Map<Path, List<Edit>> edits = Map.of();

  /** The document is the editor's, for a file that lies outside the workspace. */
  RenameRefactoring(EditedFile edited, int offset, IDocument document) {
    this.edited = edited;
    this.offset = offset;
    this.document = document;
  }

  void setNewName(String name) {
    newName = name;
  }

  @Override
  public String getName() {
    return "Rename to " + newName;
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    Rename rename = Rename.of(edited, offset, newName, Checks.project());
    edits = rename.edits();
    if (!rename.refusal().isEmpty()) {
      return RefactoringStatus.createFatalErrorStatus(Backticks.toQuotes(rename.refusal()));
    }
    return edits.keySet().stream()
        .filter(path -> !path.equals(edited.path()) && WorkspaceFiles.fileAt(path).isEmpty())
        .findFirst()
        .map(
            path ->
                RefactoringStatus.createFatalErrorStatus(
                    path + " has the name too, and is not in the workspace."))
        .orElseGet(RefactoringStatus::new);
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    CompositeChange all = new CompositeChange(getName());
    edits.forEach(
        (path, own) -> {
          String name = String.valueOf(path.getFileName());
          Optional<IFile> file = WorkspaceFiles.fileAt(path);
          TextChange change =
              file.isPresent()
                  ? new TextFileChange(name, file.get())
                  : new DocumentChange(name, document);
          change.setEdit(FollowedEditor.toTextEdit(own));
          all.add(change);
        });
    return all;
  }
}
