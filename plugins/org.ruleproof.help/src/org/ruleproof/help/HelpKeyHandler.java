package org.ruleproof.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** Makes F1 the help key, as it is on Windows. GTK's own is Shift+F1, and Macs have none. */
public final class HelpKeyHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Control control = Display.getCurrent().getFocusControl();
    while (control != null && !control.isListening(SWT.Help)) {
      control = control.getParent();
    }
    if (control != null) {
      control.notifyListeners(SWT.Help, new Event());
    }
    return null;
  }
}
