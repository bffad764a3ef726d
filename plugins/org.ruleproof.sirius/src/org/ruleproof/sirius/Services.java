package org.ruleproof.sirius;

import java.util.EnumSet;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.diagrams.drawing.EdgeLook;
import org.ruleproof.diagrams.drawing.Figure;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;

/** What the {@code service:} expressions of ruleproof.odesign call. */
public final class Services {
  /** Sirius counts the sizes of nodes in tens of pixels. */
  private static final double UNIT = 10;

  public boolean isArGraph(Graph graph) {
    return graph.getKind() == GraphKind.AR;
  }

  public boolean isDependencyGraph(Graph graph) {
    return graph.getKind() == GraphKind.DEPENDENCIES;
  }

  public boolean isTree(Graph graph) {
    return graph.getKind() == GraphKind.TREE;
  }

  public boolean isDataFlowDiagram(Graph graph) {
    return graph.getKind() == GraphKind.DATAFLOW;
  }

  public boolean hasNote(Graph graph) {
    return !graph.getNote().isEmpty();
  }

  public boolean isBox(Node node) {
    return EnumSet.of(NodeLook.BOX, NodeLook.HEAVY_BOX, NodeLook.NOTE, NodeLook.SQUARE)
        .contains(look(node));
  }

  public boolean isDashedBox(Node node) {
    return look(node) == NodeLook.DASHED_BOX;
  }

  public boolean isPointed(Node node) {
    return look(node) == NodeLook.DIAMOND || look(node) == NodeLook.HEXAGON;
  }

  public boolean isTriangle(Node node) {
    return look(node) == NodeLook.TRIANGLE;
  }

  public boolean isOr(Edge edge) {
    return edge.getKind() == EdgeKind.OR;
  }

  public boolean isNegation(Edge edge) {
    return EdgeLook.of(edge.getKind()).head() == EdgeLook.End.RING;
  }

  public boolean isExclusion(Edge edge) {
    return edge.getKind() == EdgeKind.EXCLUSION;
  }

  public boolean isDashed(Edge edge) {
    return EdgeLook.of(edge.getKind()).dash() == Figure.Dash.DASHED;
  }

  public boolean isPersistent(Edge edge) {
    return edge.getKind() == EdgeKind.PERSISTENT;
  }

  /** Whether it belongs to the paper's constraining graph: a link, or an end of one. */
  public boolean isConstraint(Element element) {
    if (element instanceof Edge edge) {
      return isExclusion(edge) || edge.getKind() == EdgeKind.IMPLICATION;
    }
    return ((Graph) element.eContainer())
        .getEdges().stream()
            .anyMatch(
                edge ->
                    (edge.getFrom() == element || edge.getTo() == element) && isConstraint(edge));
  }

  public String caption(Element element) {
    return Captions.of(element);
  }

  /** Sirius has no box with a cut corner, so a heavy box stands in for that too. */
  public int thickness(Element element) {
    if (element instanceof Node node
        && (look(node) == NodeLook.HEAVY_BOX || look(node) == NodeLook.NOTE)) {
      return 3;
    }
    return element.isCyclic() ? 2 : 1;
  }

  public int width(Node node) {
    return (int) Math.ceil(Captions.room(node).width() / UNIT);
  }

  public int height(Node node) {
    return (int) Math.ceil(Captions.room(node).height() / UNIT);
  }

  public int fillRed(Node node) {
    return Palette.fill(node) >> 16;
  }

  public int fillGreen(Node node) {
    return Palette.fill(node) >> 8 & 0xFF;
  }

  public int fillBlue(Node node) {
    return Palette.fill(node) & 0xFF;
  }

  public int lineRed(Element element) {
    return Palette.line(element) >> 16;
  }

  public int lineGreen(Element element) {
    return Palette.line(element) >> 8 & 0xFF;
  }

  public int lineBlue(Element element) {
    return Palette.line(element) & 0xFF;
  }

  public boolean never(EObject element) {
    return false;
  }

  public Element openSource(Element element) {
    AtlasFile.holding(element).ifPresent(file -> file.reveal(element));
    return element;
  }

  private static NodeLook look(Node node) {
    return NodeLook.of(node.getKind());
  }
}
