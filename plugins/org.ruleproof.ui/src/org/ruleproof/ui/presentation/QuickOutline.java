package org.ruleproof.ui.presentation;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.ui.Plugin;

/** Goes to a declaration of the file by typing a part of its name. */
public final class QuickOutline {
  private QuickOutline() {}

  public static void open(Shell shell, Consumer<Span> reveal, OutlinePage.Model outline) {
    ILabelProvider labels =
        LabelProvider.createTextImageProvider(
            entry -> OutlinePage.label((Outline) entry),
            entry -> Plugin.icon(((Outline) entry).kind()));
    ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, labels);
    dialog.setTitle("Go to Declaration");
    dialog.setMessage("Type the start of a name (* stands for anything):");
    dialog.setHelpAvailable(false);
    dialog.setElements(all(outline.blocks()).toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Outline chosen) {
      reveal.accept(chosen.place());
    }
  }

  private static Stream<Outline> all(List<Outline> entries) {
    return entries.stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry), all(entry.children())));
  }
}
