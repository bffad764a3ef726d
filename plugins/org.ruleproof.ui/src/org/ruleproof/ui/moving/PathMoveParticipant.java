package org.ruleproof.ui.moving;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.jspecify.annotations.Nullable;

/** Updates the paths that lead to, and from, the resources that are moved. */
public final class PathMoveParticipant extends MoveParticipant implements ISharableParticipant {
  private final ResourceMoves moves = new ResourceMoves();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    if (arguments instanceof MoveArguments move
        && move.getUpdateReferences()
        && move.getDestination() instanceof IContainer folder
        && element instanceof IResource resource) {
      moves.add(resource, folder, resource.getName());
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
