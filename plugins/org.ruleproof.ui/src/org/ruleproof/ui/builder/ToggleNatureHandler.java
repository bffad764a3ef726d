package org.ruleproof.ui.builder;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Turns the builder on or off for the selected projects. */
public final class ToggleNatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IProject project = Adapters.adapt(selected, IProject.class);
      try {
        if (project != null && project.isOpen()) {
          RulesNature.set(project, !project.hasNature(RulesNature.ID));
        }
      } catch (CoreException e) {
        throw new ExecutionException("Could not change " + project, e);
      }
    }
    return null;
  }
}
