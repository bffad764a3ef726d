package org.ruleproof.diagrams.builders;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.DependencyGraph;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.ProcessingOrder;

/** Draws the dependency graph of a form. As in Fig. 18, an edge bears the number of its let. */
public final class LetDiagram {
  private LetDiagram() {}

  public static Graph of(Form form) {
    List<DependencyGraph.Edge> edges = edgesThatMatter(form);
    Set<Variable> linked = new HashSet<>();
    edges.forEach(edge -> Collections.addAll(linked, edge.used(), edge.user()));
    GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, form.name());
    Node[] nodes = new Node[form.variables().size()];
    for (Variable variable : form.variables()) {
      if (linked.contains(variable) || !form.lets(variable).isEmpty()) {
        nodes[variable.slot()] = node(variable, form, builder);
      }
    }
    Map<Span, String> labels = labels(form);
    for (DependencyGraph.Edge edge : edges) {
      Span place = edge.source() == null ? Span.NONE : edge.source().place();
      String label = labels.getOrDefault(place, clause(edge, form));
      builder.edge(
          EdgeKind.DEPENDENCY, nodes[edge.used().slot()], nodes[edge.user().slot()], label, place);
    }
    new ProcessingOrder(builder.graph()).annotate();
    return builder.graph();
  }

  /** A menu depends on its options, which is worth drawing only where something uses the menu. */
  private static List<DependencyGraph.Edge> edgesThatMatter(Form form) {
    List<DependencyGraph.Edge> all = pastInternals(form);
    Set<Variable> used = all.stream().map(DependencyGraph.Edge::used).collect(Collectors.toSet());
    return all.stream()
        .filter(edge -> edge.source() != null || used.contains(edge.user()))
        .toList();
  }

  /** What reads a group depends directly on its entries, not on the variables that sum them up. */
  private static List<DependencyGraph.Edge> pastInternals(Form form) {
    DependencyGraph graph = form.dependencies();
    if (form.groups().isEmpty()) {
      return graph.edges();
    }
    Set<DependencyGraph.Edge> edges = new LinkedHashSet<>();
    Set<DependencyGraph.Edge> met = new HashSet<>();
    for (DependencyGraph.Edge edge : graph.edges()) {
      if (form.isInternal(edge.user()) || form.isCopies(edge.user())) {
        continue;
      }
      Deque<Variable> open = new ArrayDeque<>(List.of(edge.used()));
      while (!open.isEmpty()) {
        Variable used = open.remove();
        var direct = new DependencyGraph.Edge(used, edge.user(), edge.source());
        if (form.isInternal(used) && met.add(direct)) {
          open.addAll(graph.uses(used));
        } else if (!form.isInternal(used) && !form.isCopies(used)) {
          edges.add(direct);
        }
      }
    }
    return List.copyOf(edges);
  }

  /** The label of an edge that no let or equation makes. An entry just holds what follows it. */
  private static String clause(DependencyGraph.Edge edge, Form form) {
    Item.Default fallback = form.defaultOf(edge.user());
    if (fallback != null && fallback.source().equals(edge.source())) {
      return "default";
    }
    Item used = form.item(edge.used());
    return edge.source() == null || (used != null && used.kind() == Item.Kind.ENTRY)
        ? ""
        : "shown if";
  }

  private static Node node(Variable variable, Form form, GraphBuilder builder) {
    List<Span> rules = new ArrayList<>(form.lets(variable).stream().map(Rule::place).toList());
    Form.Equation equation = form.equation(variable);
    if (equation != null) {
      rules.add(equation.source().place());
    }
    NodeKind kind = rules.isEmpty() ? NodeKind.INPUT : NodeKind.VARIABLE;
    Node node = builder.node(kind, variable.name(), variable.name(), variable.place());
    node.setTooltip(variable.name() + ": " + variable.type());
    rules.forEach(rule -> GraphPlaces.actOn(node, rule));
    return node;
  }

  private static Map<Span, String> labels(Form form) {
    Map<Span, String> labels = new HashMap<>();
    form.rules().stream()
        .filter(rule -> rule.target() != null)
        .forEach(let -> labels.putIfAbsent(let.place(), Integer.toString(labels.size() + 1)));
    form.equations().stream()
        .filter(equation -> !form.isInternal(equation.variable()))
        .forEach(equation -> labels.put(equation.source().place(), "="));
    return labels;
  }
}
