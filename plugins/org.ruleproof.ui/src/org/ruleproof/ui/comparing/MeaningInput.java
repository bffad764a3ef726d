package org.ruleproof.ui.comparing;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.comparing.FileComparison;
import org.ruleproof.ui.Plugin;

/** The two files of a comparison. It does not outlast the session. */
record MeaningInput(FileComparison comparison) implements IEditorInput {
  @Override
  public String getName() {
    return "Meaning of " + comparison.newer().path().getFileName();
  }

  @Override
  public String getToolTipText() {
    return comparison.older().label() + " against " + comparison.newer().label();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Plugin.iconDescriptor("compare");
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
