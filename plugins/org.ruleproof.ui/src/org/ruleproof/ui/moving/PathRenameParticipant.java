package org.ruleproof.ui.moving;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.jspecify.annotations.Nullable;

/** Updates the paths that lead to, and from, the resources that are renamed. */
public final class PathRenameParticipant extends RenameParticipant implements ISharableParticipant {
  private final ResourceMoves moves = new ResourceMoves();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    if (arguments instanceof RenameArguments rename
        && rename.getUpdateReferences()
        && element instanceof IResource resource) {
      moves.add(resource, resource.getParent(), rename.getNewName());
    }
  }

  @Override
  public String getName() {
    return ResourceMoves.NAME;
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return moves.check(monitor, context);
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) {
    return moves.change();
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
