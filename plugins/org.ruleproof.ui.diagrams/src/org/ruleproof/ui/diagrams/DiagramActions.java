package org.ruleproof.ui.diagrams;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Point;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.graph.Node;

/** The view's tool bar and context menu. */
record DiagramActions(DiagramCanvas canvas, ViewState reading) {
  void install(IContributionManager toolBar) {
    addTools(toolBar);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    canvas.setMenu(menu.createContextMenu(canvas));
    menu.addMenuListener(
        shown -> {
          Point mouse = canvas.toControl(canvas.getDisplay().getCursorLocation());
          canvas
              .elementAt(mouse.x, mouse.y)
              .filter(Node.class::isInstance)
              .ifPresent(node -> addFor(node.getId(), shown));
          shown.add(action("Clear Selection and Trials", () -> reading.change(Request::cleared)));
          shown.add(new Separator());
          addTools(shown);
        });
  }

  private void addFor(String node, IContributionManager menu) {
    String fold = reading.request().folded().contains(node) ? "Unfold" : "Fold";
    menu.add(action(fold, () -> reading.change(request -> request.folding(node))));
    if (canvas.picture().filter(Picture::partial).isPresent()) {
      menu.add(
          action(
              "Show Neighbourhood",
              () ->
                  reading.change(
                      request -> request.cleared().focusing(new Focus.OnElement(node, true)))));
    }
  }

  private void addTools(IContributionManager tools) {
    tools.add(tool("Zoom In", "zoom-in", () -> canvas.zoom(DiagramCanvas.ZOOM_STEP)));
    tools.add(tool("Zoom Out", "zoom-out", () -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP)));
    tools.add(tool("Fit to View", "fit", canvas::fit));
    tools.add(
        tool(
            "Export...",
            "export",
            () -> canvas.picture().ifPresent(picture -> Export.ask(canvas.getShell(), picture))));
  }

  private static Action tool(String text, String icon, Runnable work) {
    Action tool = action(text, work);
    ResourceLocator.imageDescriptorFromBundle(DiagramActions.class, "icons/" + icon + ".svg")
        .ifPresent(tool::setImageDescriptor);
    return tool;
  }

  private static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
