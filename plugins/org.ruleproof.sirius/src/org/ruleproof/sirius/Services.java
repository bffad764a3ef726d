package org.ruleproof.sirius;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.ruleproof.diagrams.atlas.Address;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.atlas.IconNames;
import org.ruleproof.diagrams.atlas.Stencil;
import org.ruleproof.diagrams.drawing.EdgeLook;
import org.ruleproof.diagrams.drawing.Figure;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.model.Graphs;

/** What the {@code service:} expressions of ruleproof.odesign call. */
public final class Services {
  private static final String ICONS = "/org.ruleproof.sirius/icons/";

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

  public boolean isFeatureDiagram(Graph graph) {
    return graph.getKind() == GraphKind.FEATURES;
  }

  public boolean isFlow(Graph graph) {
    return graph.getKind() == GraphKind.FLOW;
  }

  public boolean isFinding(Graph graph) {
    return graph.getKind() == GraphKind.FINDING;
  }

  public boolean hasNote(Graph graph) {
    return !Captions.of(graph).isEmpty();
  }

  public String note(Graph graph) {
    return Captions.of(graph);
  }

  public boolean hasLinks(Graph graph) {
    return !graph.getLinks().isEmpty();
  }

  public boolean hasLegend(Graph graph) {
    return !graph.getLegend().isEmpty();
  }

  /** Whether a link is the end of the breadcrumb. */
  public boolean isHere(Sign link) {
    Graph graph = Atlases.graphOf(link);
    return Address.of(graph, link).equals(Address.of(graph));
  }

  /** What lies directly in a graph or a frame, other than frames. */
  public List<Node> members(EObject holder) {
    return within(holder).filter(node -> !Graphs.isFrame(node)).toList();
  }

  public List<Node> frames(EObject holder) {
    return within(holder).filter(Graphs::isFrame).toList();
  }

  /** The edge whose dot or ring a feature bears. */
  public List<Edge> marks(Node feature) {
    return edgesAround(feature).filter(edge -> edge.getTo() == feature && isMarked(edge)).toList();
  }

  /** The first edge of each of a feature's groups, which stands for the group's arc. */
  public List<Edge> arcs(Node feature) {
    Set<String> groups = new HashSet<>();
    return edgesAround(feature)
        .filter(
            edge ->
                edge.getFrom() == feature
                    && !edge.getGroup().isEmpty()
                    && groups.add(edge.getGroup()))
        .toList();
  }

  public Element start(Edge edge) {
    return edge.getGroup().isEmpty()
        ? edge.getFrom()
        : edgesAround(edge)
            .filter(each -> each.getGroup().equals(edge.getGroup()))
            .findFirst()
            .orElseThrow();
  }

  public Element end(Edge edge) {
    return isMarked(edge) ? edge : edge.getTo();
  }

  public boolean isOptional(Edge edge) {
    return edge.getKind() == EdgeKind.OPTIONAL;
  }

  public boolean isAlternative(Edge edge) {
    return edge.getKind() == EdgeKind.ALTERNATIVE;
  }

  /** Whether it leaves a feature downward. Sirius does not turn the picture of an arc. */
  public boolean isBelow(Edge edge) {
    return Atlases.graphOf(edge).isDownward();
  }

  public boolean isAlternativeBelow(Edge edge) {
    return isAlternative(edge) && isBelow(edge);
  }

  public boolean isBox(Node node) {
    return Stencil.of(node) == Stencil.BOX || Stencil.of(node) == Stencil.HEAVY_BOX;
  }

  public boolean isDashedBox(Node node) {
    return Stencil.of(node) == Stencil.DASHED_BOX;
  }

  public boolean isPointed(Node node) {
    return Stencil.of(node) == Stencil.LOZENGE;
  }

  public boolean isTriangle(Node node) {
    return Stencil.of(node) == Stencil.TRIANGLE;
  }

  public boolean isCard(Node node) {
    return Stencil.of(node) == Stencil.CARD;
  }

  public boolean isOr(Edge edge) {
    return edge.getKind() == EdgeKind.OR;
  }

  public boolean isNegation(Edge edge) {
    return edge.getKind() == EdgeKind.NOT || edge.getKind() == EdgeKind.ABSENCE;
  }

  public boolean isExclusion(Edge edge) {
    return edge.getKind() == EdgeKind.EXCLUSION;
  }

  public boolean isDashed(Edge edge) {
    return EdgeLook.of(edge.getKind()).dash() == Figure.Dash.DASHED;
  }

  public boolean isPlain(Edge edge) {
    return EdgeLook.of(edge.getKind()).head() == EdgeLook.End.NOTHING;
  }

  public boolean isConsequence(Edge edge) {
    return edge.getKind() == EdgeKind.CONDITION || edge.getKind() == EdgeKind.REQUIRES;
  }

  public boolean isProhibition(Edge edge) {
    return edge.getKind() == EdgeKind.EXCLUDES;
  }

  public boolean isTwoWay(Edge edge) {
    return edge.getKind() == EdgeKind.TEST_ARC;
  }

  public boolean isPersistent(Edge edge) {
    return edge.getKind() == EdgeKind.PERSISTENT;
  }

  /** Whether it belongs to the paper's constraining graph: a link, or an end of one. */
  public boolean isConstraint(Element element) {
    if (element instanceof Edge edge) {
      return isExclusion(edge) || edge.getKind() == EdgeKind.IMPLICATION;
    }
    return Atlases.graphOf(element).getEdges().stream()
        .anyMatch(
            edge -> (edge.getFrom() == element || edge.getTo() == element) && isConstraint(edge));
  }

  public String caption(Element element) {
    return Captions.of(element);
  }

  public int thickness(Element element) {
    if (element instanceof Node node && Stencil.of(node) == Stencil.HEAVY_BOX) {
      return 3;
    }
    return element.isCyclic() || (element instanceof Node node && Graphs.isFolded(node)) ? 2 : 1;
  }

  public boolean hasAlarm(Element element) {
    return element.getAlarm() != Alarm.NONE;
  }

  public String alarmIcon(Element element) {
    return ICONS + IconNames.of(element.getAlarm()) + ".svg";
  }

  public boolean hasState(Node node) {
    return !IconNames.of(node.getState()).isEmpty();
  }

  public String stateIcon(Node node) {
    return ICONS + IconNames.of(node.getState()) + ".svg";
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

  public Element enter(Element element) {
    return later(element, file -> new DiagramOpener(file).enter(element));
  }

  public Sign follow(Sign link) {
    return later(
        link, file -> new DiagramOpener(file).open(Address.of(Atlases.graphOf(link), link)));
  }

  public boolean hasText(EObject part) {
    return part instanceof Element element && !element.getPlaces().isEmpty();
  }

  public Element showText(Element element) {
    return later(element, file -> SourceText.reveal(file, element));
  }

  public EObject arrangeAfresh(EObject part) {
    return later(part, file -> new DiagramOpener(file).redraw(Address.of(Atlases.graphOf(part))));
  }

  /** A tool runs within a command of the session, where no other can start. */
  private static <T extends EObject> T later(T part, Consumer<AtlasFile> action) {
    AtlasFile.holding(part)
        .ifPresent(file -> Display.getDefault().asyncExec(() -> action.accept(file)));
    return part;
  }

  private static Stream<Node> within(EObject holder) {
    Node frame = holder instanceof Node node ? node : null;
    return Atlases.graphOf(holder).getNodes().stream()
        .filter(node -> Graphs.frameOf(node) == frame);
  }

  private static Stream<Edge> edgesAround(Element element) {
    return Atlases.graphOf(element).getEdges().stream();
  }

  private static boolean isMarked(Edge edge) {
    return edge.getKind() == EdgeKind.MANDATORY || edge.getKind() == EdgeKind.OPTIONAL;
  }
}
