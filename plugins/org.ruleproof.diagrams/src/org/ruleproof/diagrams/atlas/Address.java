package org.ruleproof.diagrams.atlas;

import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Which of a file's graphs is meant. Each has a diagram, and so an arrangement, of its own.
 *
 * @param finding its key, if the kind is that of findings
 * @param scope the ID of the node that the graph is the inside of; empty at the top
 */
public record Address(String block, GraphKind kind, String finding, String scope) {
  public static Address top(String block, GraphKind kind) {
    return new Address(block, kind, "", "");
  }

  public static Address finding(String block, String key) {
    return new Address(block, GraphKind.FINDING, key, "");
  }

  public static Address of(Graph graph) {
    return new Address(graph.getBlock(), graph.getKind(), graph.getFinding(), graph.getScope());
  }

  /** Where a link of a graph leads. */
  public static Address of(Graph graph, Sign link) {
    return new Address(graph.getBlock(), link.getKind(), link.getFinding(), link.getScope());
  }

  public Address inside(String node) {
    return new Address(block, kind, finding, node);
  }

  /** Whether it stands for all the findings of its block, of which one is yet to be chosen. */
  public boolean isAnyFinding() {
    return kind == GraphKind.FINDING && finding.isEmpty();
  }

  /** No name has a tilde once it is escaped, so these differ from the IDs of all elements too. */
  String id() {
    String top = kind.getLiteral() + "." + GraphBuilder.escape(block);
    return finding.isEmpty() && scope.isEmpty() ? top : String.join("~", top, finding, scope, "");
  }

  @Override
  public String toString() {
    return block + ": " + Graphs.title(kind);
  }
}
