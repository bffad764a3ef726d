package org.ruleproof.diagrams.browsing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Emphasis;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/**
 * The answer to a request. Nothing changes it once it is made, so any thread may read it.
 *
 * @param request as it was asked, but in the scope to which its focus has led
 * @param graph the overview's, with a run or some trials shown on it
 * @param remark what the emphasis means, in a sentence or two
 * @param firings the steps that a run can take next
 */
public record Picture(
    Request request,
    Diagnosis diagnosis,
    Hierarchy hierarchy,
    Overview overview,
    Graph graph,
    Emphasis emphasis,
    String remark,
    List<Firing> firings) {

  /** A step of a run, and the ID of the bubble that takes it. */
  public record Firing(String bubble, String step) {}

  /** One level of the way to this picture, and the request that goes back there. */
  public record Crumb(String name, Request request) {}

  public Layout layout() {
    return overview.layout();
  }

  public Scene scene() {
    return Scene.of(graph, layout(), emphasis);
  }

  /** The scene with all that it takes to stand alone. The hint is added to its note. */
  public Scene page(String hint) {
    String where =
        overview.path().stream()
            .skip(1)
            .map(crumb -> " › " + crumb.name())
            .collect(Collectors.joining());
    String heading =
        graph.getHeading().isEmpty() ? Graphs.title(graph) + where : graph.getHeading();
    return Page.of(
        heading,
        scene(),
        Legend.of(graph),
        String.join(" ", hint, remark, graph.getNote()).strip());
  }

  /** What there is to say of it. */
  public String message() {
    return Stream.of(graph.getHeading(), remark, graph.getNote())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** From the top of the block's diagram down to this picture. */
  public List<Crumb> path() {
    Request plain = request.cleared();
    List<Crumb> path = new ArrayList<>();
    if (request.explained() != null) {
      path.add(new Crumb(graph.getBlock(), plain.unexplained()));
    }
    overview
        .path()
        .forEach(crumb -> path.add(new Crumb(crumb.name(), plain.within(crumb.scope()))));
    return path;
  }

  /** One level up, with the box that was left selected. */
  public Request out() {
    List<Crumb> path = path();
    String left = overview.path().get(overview.path().size() - 1).scope().inside();
    return path.get(Math.max(0, path.size() - 2))
        .request
        .focusing(left.isEmpty() ? Focus.NOTHING : new Focus.OnElement(left));
  }

  public Optional<Element> elementAt(Point2D point) {
    return layout().elementAt(graph, point);
  }

  /**
   * What a click on an element asks for. It selects the element, tries an item and fires a bubble.
   */
  public Request clicked(Request before, Element element) {
    String id = element.getId();
    Request selecting = before.focusing(new Focus.OnElement(id));
    if (element instanceof Node node
        && graph.getKind() == GraphKind.AR
        && node.getKind() == NodeKind.ACTION
        && !Graphs.isFolded(node)) {
      return selecting.trying(id);
    }
    return firings.stream()
        .filter(each -> each.bubble.equals(id))
        .min(Comparator.comparing(each -> !request.run().next().equals(Optional.of(each.step))))
        .map(firing -> selecting.running(request.run().taking(firing.step)))
        .orElse(selecting);
  }

  /**
   * What a double-click asks for, if anything: to go into a box, to where a neighbour is at home,
   * to an element's gravest finding, or into what it heads.
   */
  public Optional<Request> entered(Element element) {
    Request plain = request.cleared();
    String id = element.getId();
    if (element instanceof Node node && node.isOutside()) {
      return Optional.of(plain.within(hierarchy.around(id)).focusing(new Focus.OnElement(id)));
    }
    boolean isBox = element instanceof Node node && Graphs.isFolded(node);
    Optional<Request> inside =
        hierarchy.canFold(id) && !id.equals(request.scope().inside())
            ? Optional.of(plain.within(GraphScope.inside(id)))
            : Optional.empty();
    return isBox
        ? inside
        : findings(element).stream().findFirst().map(plain::explaining).or(() -> inside);
  }

  /** Those about an element, or anywhere in a folded box, the gravest first. */
  public List<Finding> findings(Element element) {
    List<String> keys =
        element instanceof Node node && Graphs.isFolded(node)
            ? hierarchy.findingsIn(node.getId())
            : element.getFindings();
    Map<String, Finding> keyed = keys.isEmpty() ? Map.of() : diagnosis.keyed();
    return keys.stream()
        .map(keyed::get)
        .filter(Objects::nonNull)
        .sorted(
            Comparator.comparing((Finding finding) -> Alarm.get(finding.severity().id()))
                .reversed())
        .toList();
  }

  /** In the picture of a finding, what it is about. */
  public Optional<Node> subject() {
    return graph.getNodes().stream()
        .filter(node -> request.explained() != null && node.getAlarm() != Alarm.NONE)
        .findFirst();
  }

  /** The first selected node, or else the source of the first selected edge. */
  public Optional<Node> selectedNode() {
    List<Element> selected =
        Graphs.elements(graph)
            .filter(element -> emphasis.selected().contains(element.getId()))
            .toList();
    return Graphs.nodesOf(Graphs.withEnds(selected)).stream().findFirst();
  }

  /** The nearest node from the selected one in a direction; with none selected, the first. */
  public Optional<Node> neighbour(int right, int down) {
    Optional<Rectangle2D> start = selectedNode().map(layout()::face);
    if (start.isEmpty()) {
      return graph.getNodes().stream().findFirst();
    }
    Rectangle2D from = start.get();
    ToDoubleFunction<Node> ahead =
        node ->
            right * (layout().face(node).getCenterX() - from.getCenterX())
                + down * (layout().face(node).getCenterY() - from.getCenterY());
    ToDoubleFunction<Node> aside =
        node ->
            Math.abs(
                down * (layout().face(node).getCenterX() - from.getCenterX())
                    + right * (layout().face(node).getCenterY() - from.getCenterY()));
    return graph.getNodes().stream()
        .filter(node -> ahead.applyAsDouble(node) > 1)
        .min(
            Comparator.comparingDouble(
                node -> ahead.applyAsDouble(node) + 2 * aside.applyAsDouble(node)));
  }
}
