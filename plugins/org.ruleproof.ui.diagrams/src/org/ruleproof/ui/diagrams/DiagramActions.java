package org.ruleproof.ui.diagrams;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/** The view's tool bar and context menu. */
record DiagramActions(DiagramCanvas canvas, DiagramNavigation navigation) {
  private static final int MOST_FINDINGS = 10;

  void install(IContributionManager toolBar) {
    addTools(toolBar);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    canvas.setMenu(menu.createContextMenu(canvas));
    AtomicReference<@Nullable Element> target = new AtomicReference<>();
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          Point at = canvas.toControl(event.x, event.y);
          Optional<? extends Element> meant =
              event.detail == SWT.MENU_KEYBOARD
                  ? canvas.picture().flatMap(Picture::selectedNode)
                  : canvas.elementAt(at.x, at.y);
          target.set(meant.orElse(null));
        });
    menu.addMenuListener(
        shown -> {
          canvas
              .picture()
              .ifPresent(
                  picture ->
                      Optional.ofNullable(target.get())
                          .ifPresent(element -> addFor(element, picture, shown)));
          shown.add(new Separator());
          shown.add(action("Clear Selection, Trials and Values\tEsc", navigation::clear));
          addTools(shown);
        });
  }

  private void addFor(Element element, Picture picture, IContributionManager menu) {
    String id = element.getId();
    if (element instanceof Node node
        && picture.hierarchy().canFold(id)
        && !node.isOutside()
        && !id.equals(picture.request().scope().inside())) {
      boolean isFolded = Graphs.isFolded(node);
      menu.add(
          action(
              "Go Into",
              () ->
                  navigation
                      .reading()
                      .change(request -> request.cleared().within(GraphScope.inside(id)))));
      menu.add(action(isFolded ? "Unfold Here" : "Fold", () -> navigation.fold(node, !isFolded)));
    }
    for (Finding finding : picture.findings(element).stream().limit(MOST_FINDINGS).toList()) {
      // JFace takes what follows an at sign for a key, unless the text ends in a tab.
      String text = LabelLayout.shortened(FindingGraph.sentence(finding), 70).replace("&", "&&");
      menu.add(action("Explain: " + text + "\t", () -> navigation.explain(finding)));
    }
  }

  private void addTools(IContributionManager tools) {
    tools.add(tool("Go Out", "out", navigation::out));
    tools.add(tool("Next Finding", "finding", () -> navigation.nextFinding(1)));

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
