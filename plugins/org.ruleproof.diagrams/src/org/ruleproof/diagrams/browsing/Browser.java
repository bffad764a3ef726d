package org.ruleproof.diagrams.browsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Answers one reader's requests. It keeps the graphs of the last diagnosis and the latest overviews
 * of each, so that what does not change them costs little and moves nothing. One thread at a time
 * may use it.
 */
public final class Browser {
  private static final int MOST_KEPT = 16;

  /** A whole graph, and what has been worked out of it. */
  private static final class Derived {
    final Hierarchy hierarchy;
    final FocusHighlighter highlighter;
    final Map<List<Object>, Overview> overviews = new HashMap<>();

    Derived(Graph graph) {
      hierarchy = new Hierarchy(graph);
      highlighter = new FocusHighlighter(graph);
    }

    Overview overview(GraphScope scope, Room room, Budget budget) {
      return kept(
          overviews,
          List.of(scope, room),
          () -> Overview.of(hierarchy, scope, new Layouter(room, budget)));
    }
  }

  private final Map<List<Object>, Derived> graphs = new HashMap<>();
  private final UnaryOperator<Graph> cut;
  private @Nullable Diagnosis derivedFrom;

  public Browser() {
    this(UnaryOperator.identity());
  }

  /** One that cuts each graph down first. */
  public Browser(UnaryOperator<Graph> cut) {
    this.cut = cut;
  }

  public Picture picture(Diagnosis diagnosis, Request asked, Room room, Budget budget) {
    Derived whole = derive(diagnosis, asked, budget);
    Overlay overlay = overlay(whole, diagnosis, asked, budget);
    Request request = asked;
    List<Node> sought = Graphs.nodesOf(Graphs.withEnds(overlay.selected));
    if (!sought.isEmpty()
        && (asked.focus() instanceof Focus.Caret || asked.focus() instanceof Focus.Search)) {
      request =
          asked.within(scopeShowing(sought.get(0).getId(), whole, asked.scope(), room, budget));
    }
    Overview overview =
        withoutIdleRanges(whole.overview(request.scope(), room, budget), whole, room, budget);
    Graph shown = EcoreUtil.copy(overview.graph());
    overlay.decorations.forEach(decoration -> decoration.accept(shown));
    return new Picture(
        request,
        diagnosis,
        whole.hierarchy,
        overview,
        shown,
        overlay.emphasis(overview, whole.hierarchy, asked.focus()),
        overlay.message,
        List.copyOf(overlay.firings));
  }

  /** The whole graph behind the answer to a request. */
  public Hierarchy hierarchy(Diagnosis diagnosis, Request request, Budget budget) {
    return derive(diagnosis, request, budget).hierarchy;
  }

  /**
   * The present scope if the node is in sight there; else the widest of the others that shows it.
   */
  private static GraphScope scopeShowing(
      String node, Derived whole, GraphScope present, Room room, Budget budget) {
    return Stream.of(present, whole.hierarchy.sectionAround(node))
        .filter(
            scope ->
                whole.overview(scope, room, budget).graph().getNodes().stream()
                    .anyMatch(each -> each.getId().equals(node)))
        .findFirst()
        .orElseGet(() -> whole.hierarchy.around(node));
  }

  /** A range that the level above it unfolds in this room is no level of the way back. */
  private static Overview withoutIdleRanges(
      Overview overview, Derived whole, Room room, Budget budget) {
    List<Overview.Crumb> path = new ArrayList<>();
    for (Overview.Crumb crumb : overview.path()) {
      String id = crumb.scope().inside();
      boolean isIdle =
          whole.hierarchy.isRange(id)
              && !crumb.equals(overview.path().get(overview.path().size() - 1))
              && whole
                  .overview(path.get(path.size() - 1).scope(), room, budget)
                  .unfolded()
                  .contains(id);
      if (!isIdle) {
        path.add(crumb);
      }
    }
    return new Overview(overview.graph(), overview.layout(), path, overview.unfolded());
  }

  private static Overlay overlay(
      Derived whole, Diagnosis diagnosis, Request request, Budget budget) {
    Graph graph = whole.hierarchy.graph();
    Overlay overlay = new Overlay();
    whole.highlighter.shine(request.focus(), overlay);
    if (graph.getKind() == GraphKind.AR
        && !request.trials().isEmpty()
        && diagnosis.block() instanceof FormBlock form) {
      new AssumptionOverlay(graph, new ActionResponse(form.form())).show(request.trials(), overlay);
    }
    if (graph.getKind() == GraphKind.DATAFLOW
        && diagnosis.block() instanceof Dataflow diagram
        && diagram.quickFindings().stream()
            .noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      new ConfigurationOverlay(graph, diagram).show(request.run(), overlay, budget);
    }
    return overlay;
  }

  private Derived derive(Diagnosis diagnosis, Request request, Budget budget) {
    if (derivedFrom != diagnosis) {
      graphs.clear();
      derivedFrom = diagnosis;
    }
    Request.Explained explained = request.explained();
    if (explained != null) {
      Supplier<Graph> diagram =
          () -> derive(diagnosis, request.unexplained(), budget).hierarchy.graph();
      return kept(
          graphs,
          List.of(explained.finding()),
          () -> new Derived(FindingGraph.of(diagnosis, explained.finding(), diagram, budget)));
    }
    Optional<RunValues> values =
        Optional.ofNullable(request.values())
            .filter(any -> diagnosis.block() instanceof EquationPackage);
    return kept(
        graphs,
        List.of(request.kind(), values),
        () -> {
          Graph graph = Diagrams.nested(diagnosis, request.kind(), budget);
          values.ifPresent(run -> run.show((EquationPackage) diagnosis.block(), graph, budget));
          return new Derived(cut.apply(graph));
        });
  }

  private static <V> V kept(Map<List<Object>, V> cache, List<Object> key, Supplier<V> make) {
    V value = cache.get(key);
    if (value == null) {
      value = make.get();
      if (cache.size() >= MOST_KEPT) {
        cache.clear();
      }
      cache.put(key, value);
    }
    return value;
  }
}
