package org.ruleproof.diagrams.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.InternalEList;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;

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

  /**
   * Raises an alarm on each finding's subject, notes its key there, and marks its evidence as
   * cited.
   */
  public void mark(Map<String, Finding> findings) {
    Map<Element, Integer> remarks = new HashMap<>();
    // Many findings may cite one long rule, whose elements are then looked up once.
    Set<Span> cited = new HashSet<>();
    for (Map.Entry<String, Finding> keyed : findings.entrySet()) {
      Finding finding = keyed.getValue();
      Alarm alarm = Alarm.get(finding.severity().id());
      for (Element subject : index.subjects(finding.place())) {
        subject.setAlarm(Collections.max(List.of(alarm, subject.getAlarm())));
        ((InternalEList<String>) subject.getFindings()).addUnique(keyed.getKey());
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

  /**
   * Says in a graph's note where the errors and warnings are that none of its elements bears. One
   * with a trace is of the whole graph.
   */
  public static void remarkOnUnmarked(Graph graph, Map<String, Finding> findings) {
    Set<String> marked =
        Graphs.elements(graph)
            .filter(element -> element.getAlarm() != Alarm.NONE)
            .flatMap(element -> element.getFindings().stream())
            .collect(Collectors.toSet());
    List<String> lines =
        findings.entrySet().stream()
            .filter(
                each ->
                    each.getValue().severity() != Severity.INFO
                        && each.getValue().trace().isEmpty()
                        && !marked.contains(each.getKey()))
            .map(each -> Integer.toString(each.getValue().place().line()))
            .distinct()
            .toList();
    if (!lines.isEmpty()) {
      String some =
          String.join(", ", lines.subList(0, Math.min(lines.size(), MOST_REMARKS)))
              + (lines.size() > MOST_REMARKS ? " and more" : "");
      Graphs.remark(
          graph,
          (lines.size() == 1
                  ? "No node bears the finding on line "
                  : "No node bears the findings on lines ")
              + some
              + ".");
    }
  }
}
