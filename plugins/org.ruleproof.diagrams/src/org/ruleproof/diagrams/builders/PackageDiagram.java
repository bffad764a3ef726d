package org.ruleproof.diagrams.builders;

import java.util.List;
import java.util.Locale;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.ProcessingOrder;

/** Draws the dependency graph of a package. An edge into an equation bears that one's number. */
public final class PackageDiagram {
  private PackageDiagram() {}

  public static Graph of(EquationPackage rules) {
    GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, rules.name());
    PackageDependencies dependencies = rules.dependencies();
    List<Node> nodes = dependencies.nodes().stream().map(each -> node(each, builder)).toList();
    Digraph uses = dependencies.graph().reversed();
    int equations = 0;
    for (int user = 0; user < nodes.size(); user++) {
      Node node = nodes.get(user);
      Span place = dependencies.nodes().get(user).place();
      if (user < rules.definitions().size()) {
        place = rules.definitions().get(user).place();
        GraphPlaces.actOn(node, place);
      }
      String label = node.getKind() == NodeKind.VARIABLE ? Integer.toString(++equations) : "";
      for (int used : uses.successors(user).toIntArray()) {
        builder.edge(EdgeKind.DEPENDENCY, nodes.get(used), node, label, place);
      }
    }
    new ProcessingOrder(builder.graph()).annotate();
    return builder.graph();
  }

  private static Node node(PackageDependencies.Node definition, GraphBuilder builder) {
    NodeKind kind =
        switch (definition.kind()) {
          case INPUT -> NodeKind.INPUT;
          case EQUATION -> NodeKind.VARIABLE;
          case FUNCTION, EXTERNAL -> NodeKind.FUNCTION;
          case TABLE -> NodeKind.TABLE;
        };
    Node node = builder.node(kind, definition.name(), definition.name(), definition.place());
    String word = definition.kind().name().toLowerCase(Locale.ROOT);
    node.setTooltip(word + " " + definition.name() + ": " + definition.type());
    return node;
  }
}
