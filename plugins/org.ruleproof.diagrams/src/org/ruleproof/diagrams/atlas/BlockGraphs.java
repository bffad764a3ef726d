package org.ruleproof.diagrams.atlas;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/** The whole graphs of one block and of its findings, each derived when it is first needed. */
final class BlockGraphs {
  final Diagnosis diagnosis;
  final Map<String, Finding> findings;

  private final Budget budget;
  private final Map<Address, Hierarchy> hierarchies = new HashMap<>();
  private @Nullable List<GraphKind> kinds;

  BlockGraphs(Diagnosis diagnosis, Budget budget) {
    this.diagnosis = diagnosis;
    this.budget = budget;
    findings = diagnosis.keyed();
  }

  GraphKind firstKind() {
    return Diagrams.kinds(diagnosis.block()).get(0);
  }

  /** The kinds that are worth a link. Most forms compute nothing. */
  List<GraphKind> kinds() {
    if (kinds == null) {
      kinds =
          Diagrams.kinds(diagnosis.block()).stream()
              .filter(kind -> kind != GraphKind.PETRI)
              .filter(
                  kind ->
                      kind == firstKind()
                          || kind != GraphKind.DEPENDENCIES
                          || !whole(kind).getEdges().isEmpty())
              .toList();
    }
    return kinds;
  }

  boolean has(Address address) {
    return address.kind() == GraphKind.FINDING
        ? findings.containsKey(address.finding())
        : Diagrams.kinds(diagnosis.block()).contains(address.kind());
  }

  /** With no nodes that only serve to fold others. */
  Graph whole(GraphKind kind) {
    return Diagrams.graph(diagnosis, kind, Audience.PERSON, budget);
  }

  Hierarchy hierarchy(Address address) {
    return hierarchies.computeIfAbsent(address.inside(""), top -> new Hierarchy(nested(top)));
  }

  /** Of some findings, the key of the gravest. */
  Optional<String> gravest(List<String> keys) {
    return findings.entrySet().stream()
        .filter(each -> keys.contains(each.getKey()))
        .max(Comparator.comparing(each -> Alarm.get(each.getValue().severity().id())))
        .map(Map.Entry::getKey);
  }

  /** Gives a stored graph its breadcrumb, its other links and its legend. */
  void sign(Graph graph) {
    Address here = Address.of(graph);
    Signs signs = new Signs(graph);
    boolean isFinding = here.kind() == GraphKind.FINDING;
    Address top = Address.top(here.block(), isFinding ? firstKind() : here.kind());
    signs.crumb(top, diagnosis.block().name());
    if (isFinding) {
      signs.crumb(here.inside(""), "Finding");
    }
    if (!here.scope().isEmpty()) {
      Hierarchy hierarchy = hierarchy(here);
      Set<String> way = new HashSet<>(Unfolding.way(hierarchy, here.scope()));
      way.add(here.scope());
      for (Node level : hierarchy.nodes()) {
        if (way.contains(level.getId()) && !Unfolding.scopeOf(hierarchy, level.getId()).isEmpty()) {
          signs.crumb(
              here.inside(level.getId()),
              level.getKind() == NodeKind.RANGE ? level.getCaption() : level.getLabel());
        }
      }
    }
    for (GraphKind kind : here.equals(top) ? kinds() : List.<GraphKind>of()) {
      if (kind != here.kind()) {
        signs.link(Address.top(here.block(), kind), IconNames.DIAGRAM, Graphs.title(kind));
      }
    }
    if (findings.size() > (isFinding ? 1 : 0)) {
      String count = findings.size() + (findings.size() == 1 ? " finding" : " findings");
      signs.link(Address.finding(here.block(), ""), IconNames.FINDING, count);
    }
    signs.legend();
  }

  private Graph nested(Address top) {
    return top.kind() == GraphKind.FINDING
        ? FindingGraph.of(
            diagnosis,
            Objects.requireNonNull(findings.get(top.finding())),
            () -> Diagrams.nested(diagnosis, firstKind(), budget),
            budget)
        : Diagrams.nested(diagnosis, top.kind(), budget);
  }
}
