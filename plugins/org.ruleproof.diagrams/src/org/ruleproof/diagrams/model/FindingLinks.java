package org.ruleproof.diagrams.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/** Ties findings to the parts of a graph that they are about, and that cause them. */
public final class FindingLinks {
  /** How many findings a tooltip tells of. */
  private static final int MOST_REMARKS = 8;

  private final Graph graph;
  private final PlaceIndex index;

  public FindingLinks(Graph graph) {
    this.graph = graph;
    this.index = new PlaceIndex(graph);
  }

  public PlaceIndex index() {
    return index;
  }

  /** The subject of a finding, its causes, and the ends of the edges among them. */
  public Set<Element> of(Finding finding) {
    Set<Element> found = new LinkedHashSet<>(index.at(finding.place()));
    finding.because().forEach(cause -> found.addAll(index.at(cause.place())));
    if (finding.code() == Code.CYCLE) {
      found.addAll(loopsThrough(found));
    }
    return Graphs.withEnds(found);
  }

  /** Raises an alarm on each finding's subject, and marks all of its evidence as cited. */
  public void mark(Collection<Finding> findings) {
    Map<Element, Integer> remarks = new HashMap<>();
    // Many findings may cite one long rule, whose elements are then looked up once.
    Set<Span> cited = new HashSet<>();
    for (Finding finding : findings) {
      Alarm alarm = Alarm.get(finding.severity().id());
      for (Element subject : index.subjects(finding.place())) {
        subject.setAlarm(Collections.max(List.of(alarm, subject.getAlarm())));
        if (remarks.merge(subject, 1, Integer::sum) <= MOST_REMARKS) {
          subject.setTooltip(
              (subject.getTooltip() + "\n" + alarm + ": " + finding.message().replace("`", ""))
                  .strip());
        }
      }
      if (finding.code() != Code.CYCLE) {
        cited.add(finding.place());
        finding.because().forEach(cause -> cited.add(cause.place()));
      }
    }
    cited.forEach(
        place -> Graphs.withEnds(index.at(place)).forEach(element -> element.setCited(true)));
    Graphs.elements(graph).filter(Element::isCyclic).forEach(element -> element.setCited(true));
  }

  /** The edges of the loops that any of the elements lies on. */
  private Set<Edge> loopsThrough(Set<Element> elements) {
    IncidentEdges adjacency = new IncidentEdges(graph);
    Deque<Node> open = new ArrayDeque<>(Graphs.nodesOf(Graphs.withEnds(elements)));
    Set<Edge> loops = new LinkedHashSet<>();
    while (!open.isEmpty()) {
      for (Edge edge : adjacency.edges(open.remove())) {
        if (edge.isCyclic() && loops.add(edge)) {
          open.add(edge.getFrom());
          open.add(edge.getTo());
        }
      }
    }
    return loops;
  }
}
