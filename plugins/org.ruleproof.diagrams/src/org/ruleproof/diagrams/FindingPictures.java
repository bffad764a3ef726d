package org.ruleproof.diagrams;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.FindingLinks;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Small pictures of findings, for reports: the subject and the rules that cause it, and no more.
 */
public final class FindingPictures {
  /** Past this many nodes and edges, a picture explains less than the list of rules does. */
  private static final int LARGEST = 80;

  private record Drawn(Graph graph, FindingLinks evidence) {}

  private final Document document;
  private final List<Finding> findings;
  private final IdentityHashMap<Block, Map<GraphKind, Drawn>> drawn = new IdentityHashMap<>();

  /** Pictures for the findings of a checked document. They share the graphs of its blocks. */
  public FindingPictures(Document document, List<Finding> findings) {
    this.document = document;
    this.findings = List.copyOf(findings);
  }

  /** Nothing, if the picture would have no edge or be too large to help. */
  public Optional<Scene> scene(Finding finding) {
    return document.parts().stream()
        .filter(part -> part.block() != null && Diagnosis.holds(document, part, finding))
        .findFirst()
        .flatMap(part -> scene(drawn(part, finding), finding));
  }

  private static Optional<Scene> scene(Drawn whole, Finding finding) {
    Set<Element> evidence = whole.evidence.of(finding);
    if (evidence.size() > LARGEST || evidence.stream().noneMatch(Edge.class::isInstance)) {
      return Optional.empty();
    }
    return Optional.of(Scene.of(Graphs.copy(whole.graph, evidence), Cancellation.NEVER));
  }

  private Drawn drawn(Document.Part part, Finding finding) {
    Block block = Objects.requireNonNull(part.block());
    return drawn
        .computeIfAbsent(block, key -> new EnumMap<>(GraphKind.class))
        .computeIfAbsent(
            Diagrams.kindFor(block, finding),
            kind -> {
              Graph graph =
                  Diagrams.graph(
                      Diagnosis.of(document, part, findings, true),
                      kind,
                      Audience.PERSON,
                      Budget.STANDARD);
              return new Drawn(graph, new FindingLinks(graph));
            });
  }
}
