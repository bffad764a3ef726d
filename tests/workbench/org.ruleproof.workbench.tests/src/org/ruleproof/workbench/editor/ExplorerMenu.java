package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.ruleproof.workbench.Ui;

/** The context menu of the Project Explorer. */
final class ExplorerMenu {
  private ExplorerMenu() {}

  /** Selects the resources and picks an item of a submenu, without waiting for what that opens. */
  static void choose(String submenu, String label, IResource... resources) throws Exception {
    IViewPart explorer = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    Ui.eventually(
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resources));
          assertThat(((IStructuredSelection) Ui.page().getSelection()).toArray())
              .containsOnly((Object[]) resources);
        });
    MenuItem item =
        Ui.get(
            () -> {
              Tree tree =
                  Ui.widgets(EditorCase.view(IPageLayout.ID_PROJECT_EXPLORER), Tree.class).get(0);
              return item(item(tree.getMenu(), submenu).getMenu(), label);
            });
    Display.getDefault().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  private static MenuItem item(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.isEnabled() && item.getText().replace("&", "").endsWith(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " is not among " + List.of(menu.getItems())));
  }
}
