package org.ruleproof.cli.authoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.diagrams.browsing.Browser;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.Neighbourhood;
import picocli.CommandLine.Option;

/** The options of {@code graph} that say how much to draw, and the drawing of that much. */
final class GraphPart {
  @Option(
      names = "--inside",
      paramLabel = "NAME",
      description = "Only this section, group, subtree or folded box.")
  private @Nullable String inside;

  @Option(names = "--around", paramLabel = "NAME", description = "Only the neighbourhood of this.")
  private @Nullable String around;

  @Option(names = "--whole", description = "Fold nothing, however large the picture gets.")
  private boolean whole;

  boolean isAround() {
    return around != null;
  }

  boolean isInside() {
    return inside != null;
  }

  /** For a program: all of the graph that the options leave, with nothing folded. */
  Graph cut(Graph graph) {
    Graph near = near(graph);
    if (inside == null) {
      return near;
    }
    Hierarchy hierarchy = new Hierarchy(near);
    return Overview.whole(hierarchy, scope(hierarchy));
  }

  /** For a person: as much as fits a page, and how to see the rest. */
  Scene page(Diagnosis diagnosis, Request request, Invocation call) {
    Browser browser = new Browser(this::near);
    Budget budget = call.budget();
    Hierarchy hierarchy = browser.hierarchy(diagnosis, request, budget);
    GraphScope scope = scope(hierarchy);
    Room room = whole && isWithinLimit(hierarchy, scope, call) ? Room.UNBOUNDED : Page.ROOM;
    Picture picture = browser.picture(diagnosis, request.within(scope), room, budget);
    Optional<Node> box =
        picture.graph().getNodes().stream()
            .filter(Graphs::isFolded)
            .min(Comparator.comparing(node -> node.getKind() != NodeKind.SECTION));
    String hint =
        box.map(
                node ->
                    "Go into a folded box with --inside NAME, as in --inside "
                        + quoted(node.getLabel())
                        + ", or unfold all with --whole.")
            .orElse("");
    if (!hint.isEmpty()) {
      call.tell("This is an overview. " + hint);
    }
    return picture.page(hint);
  }

  private Graph near(Graph graph) {
    if (around == null) {
      return graph;
    }
    List<Node> centre = Graphs.named(graph, around);
    if (centre.isEmpty()) {
      throw CommandFailure.unknown("node", around, labels(graph.getNodes()));
    }
    return Neighbourhood.of(graph, centre);
  }

  /** The name of an item that holds nothing stands for the section that it is in. */
  private GraphScope scope(Hierarchy hierarchy) {
    if (inside == null) {
      return GraphScope.TOP;
    }
    String name = inside;
    return Stream.concat(
            hierarchy.nodes().stream().filter(node -> node.getLabel().equals(name)),
            Graphs.named(hierarchy.graph(), name).stream())
        .map(Node::getId)
        .min(Comparator.comparing(id -> !hierarchy.canFold(id)))
        .map(id -> hierarchy.canFold(id) ? GraphScope.inside(id) : hierarchy.around(id))
        .orElseThrow(
            () ->
                CommandFailure.unknown(
                    "section, group or subtree", name, labels(hierarchy.nodes())));
  }

  private static boolean isWithinLimit(Hierarchy hierarchy, GraphScope scope, Invocation call) {
    long allowed = call.budget().allowed(Limit.DIAGRAM_SIZE);
    boolean isWithin =
        !Layouter.isLayered(hierarchy.graph().getKind())
            || Graphs.size(Overview.whole(hierarchy, scope)) <= allowed;
    if (!isWithin) {
      call.tell("The whole picture would have " + Limit.DIAGRAM_SIZE.explain(allowed));
    }
    return isWithin;
  }

  /** As a POSIX shell takes it for one word. */
  private static String quoted(String name) {
    return name.matches("[\\p{L}\\p{N}_.-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  private static List<String> labels(List<Node> nodes) {
    return nodes.stream().map(Node::getLabel).distinct().toList();
  }
}
