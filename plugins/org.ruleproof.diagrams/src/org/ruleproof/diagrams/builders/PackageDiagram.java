package org.ruleproof.diagrams.builders;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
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
    List<PackageStatements.Statement> statements = new PackageStatements(rules).all();
    Map<String, Node> packages = new HashMap<>();
    int equations = 0;
    for (int user = 0; user < nodes.size(); user++) {
      Node node = nodes.get(user);
      Span place = dependencies.nodes().get(user).place();
      if (user < rules.definitions().size()) {
        Definition definition = rules.definitions().get(user);
        place = definition.place();
        node.setTooltip((node.getTooltip() + "\n" + definition.label()).strip());
        GraphPlaces.actOn(node, place);
      } else {
        GraphPlaces.add(node, statements.get(user).place());
      }
      String label = node.getKind() == NodeKind.VARIABLE ? Integer.toString(++equations) : "";
      for (int used : uses.successors(user).toIntArray()) {
        builder.edge(EdgeKind.DEPENDENCY, nodes.get(used), node, label, place);
      }
      for (Expr.Call run : runsIn(statements.get(user).expressions().stream())) {
        Node callee =
            packages.computeIfAbsent(run.function().name(), name -> packageNode(run, builder));
        builder.edge(EdgeKind.DEPENDENCY, callee, node, label, place);
      }
    }
    for (Claim claim : rules.ensures()) {
      dependencies
          .mentionedIn(claim.condition())
          .forEach(each -> GraphPlaces.add(nodes.get(each), claim.place()));
    }
    for (Claim claim : rules.requires()) {
      dependencies
          .mentionedIn(claim.condition())
          .forEach(each -> GraphPlaces.actOn(nodes.get(each), claim.place()));
    }
    new ProcessingOrder(builder.graph()).annotate();
    return builder.graph();
  }

  /** The first call of each other package. */
  private static Collection<Expr.Call> runsIn(Stream<Expr> expressions) {
    Map<String, Expr.Call> runs = new LinkedHashMap<>();
    expressions.forEach(
        expression ->
            Exprs.walk(
                expression,
                part -> {
                  if (part instanceof Expr.Call call && call.function().isRun()) {
                    runs.putIfAbsent(call.function().name(), call);
                  }
                }));
    return runs.values();
  }

  private static Node packageNode(Expr.Call run, GraphBuilder builder) {
    String name = run.function().name();
    Node node = builder.node(NodeKind.FUNCTION, name + "()", name, run.place());
    node.setTooltip("package " + name);
    return node;
  }

  public static NodeKind kind(PackageDependencies.Node definition) {
    return switch (definition.kind()) {
      case INPUT -> NodeKind.INPUT;
      case EQUATION -> NodeKind.VARIABLE;
      case FUNCTION, EXTERNAL -> NodeKind.FUNCTION;
      case TABLE -> NodeKind.TABLE;
    };
  }

  private static Node node(PackageDependencies.Node definition, GraphBuilder builder) {

    Node node =
        builder.node(kind(definition), definition.name(), definition.name(), definition.place());
    String word = definition.kind().name().toLowerCase(Locale.ROOT);
    node.setTooltip(word + " " + definition.name() + ": " + definition.type());
    return node;
  }
}
