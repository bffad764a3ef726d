package org.ruleproof.diagrams.browsing;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/**
 * The answer to a request. Nothing changes it once it is made, so any thread may read it.
 *
 * @param graph the part of the graph that is shown
 * @param partial whether that is a neighbourhood of a larger graph
 * @param message what the emphasis means, in a sentence or two
 * @param run the run that is shown, which the reader may have left since
 * @param firings the steps that it can take next
 */
public record Picture(
    Graph graph,
    boolean partial,
    Layout layout,
    Emphasis emphasis,
    Scene scene,
    String message,
    Run run,
    List<Firing> firings) {

  /** A step of a run, and the ID of the bubble that takes it. */
  public record Firing(String bubble, String step) {}

  public Optional<Element> elementAt(Point2D point) {
    return layout.elementAt(graph, point);
  }

  /**
   * What a click on an element asks for. It selects the element, tries an item and fires a bubble;
   * a second click at once travels to it in a large graph, and folds a subtree.
   */
  public Request clicked(Request before, Element element, boolean twice) {
    String id = element.getId();
    Request selecting = before.focusing(new Focus.OnElement(id, twice));
    if (twice && partial) {
      return before.cleared().focusing(selecting.focus());
    }
    if (element instanceof Node node && node.getKind() == NodeKind.ACTION) {
      return selecting.trying(id);
    }
    Optional<Firing> firing = firings.stream().filter(each -> each.bubble.equals(id)).findFirst();
    if (firing.isPresent()) {
      return selecting.running(run.taking(firing.get().step));
    }
    return twice && element instanceof Node ? selecting.folding(id) : selecting;
  }

  /** The first selected node, or else the source of the first selected edge. */
  public Optional<Node> selectedNode() {
    List<Element> selected =
        Graphs.elements(graph)
            .filter(element -> emphasis.selected().contains(element.getId()))
            .toList();
    return Graphs.nodesOf(Graphs.withEnds(selected)).stream().findFirst();
  }
}
