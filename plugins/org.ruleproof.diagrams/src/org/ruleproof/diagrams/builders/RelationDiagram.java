package org.ruleproof.diagrams.builders;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Draws which relations each statement reads and which it changes. An edge bears the number of its
 * statement. Loops are ordinary here: they are what makes a statement run in rounds. A {@code
 * repeat} is a frame round the relations that it changes.
 */
public final class RelationDiagram {
  /** Stands for a term whose first element is an unknown or a wildcard. */
  private static final String ANY = "(any relation)";

  private static final int LONGEST = 28;

  private RelationDiagram() {}

  public static Graph of(Associons block) {
    GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, block.name());
    Set<String> changed =
        block.statements().stream().map(each -> name(each.right())).collect(Collectors.toSet());
    Map<String, Node> nodes = new HashMap<>();
    for (TuplePattern term : block.terms()) {
      String name = name(term);
      NodeKind kind = changed.contains(name) ? NodeKind.RELATION : NodeKind.INPUT;
      Node node = nodes.computeIfAbsent(name, key -> builder.node(kind, name, name, Span.NONE));
      GraphPlaces.actOn(node, term.place());
    }
    for (Load load : block.loads()) {
      if (load.columns().stream().anyMatch(column -> column.type() != null)) {
        String columns =
            load.columns().stream().map(Object::toString).collect(Collectors.joining(", "));
        Objects.requireNonNull(nodes.get(load.relation()))
            .setCaption(load.relation() + "(" + columns + ")");
      }
    }
    for (Associons.Repeat repeat : block.repeats()) {
      List<Node> inside =
          block.statementsOf(repeat).stream()
              .map(statement -> Objects.requireNonNull(nodes.get(name(statement.right()))))
              .filter(node -> node.getParent() == null)
              .toList();
      if (!inside.isEmpty()) {
        Node frame = builder.node(NodeKind.SECTION, "repeat", "repeat", repeat.place());
        inside.forEach(node -> Graphs.nest(node, frame));
      }
    }
    int number = 0;
    for (Statement statement : block.statements()) {
      number++;
      Node target = Objects.requireNonNull(nodes.get(name(statement.right())));
      Set<List<Object>> linked = new HashSet<>();
      for (TuplePattern term : statement.left()) {
        if (linked.add(List.of(name(term), term.negated()))) {
          Node source = Objects.requireNonNull(nodes.get(name(term)));
          Edge edge =
              builder.edge(
                  kind(term, statement),
                  source,
                  target,
                  Integer.toString(number),
                  statement.place());
          edge.setCaption(number + (term.negated() ? " non" : "") + computation(statement));
        }
      }
    }
    return builder.graph();
  }

  /** The aggregate, or else the first expression, as it is written. */
  private static String computation(Statement statement) {
    Stream<String> elements =
        statement
            .terms()
            .flatMap(term -> term.elements().stream())
            .filter(Element.Computed.class::isInstance)
            .map(Element::toString);
    Stream<String> filters =
        statement.filters().stream()
            .filter(filter -> filter.sides().anyMatch(Element.Computed.class::isInstance))
            .map(filter -> "if " + GraphPlaces.oneLine(filter.place().text()));
    return Stream.of(
            statement.right().aggregate().map(Element::toString).stream(), elements, filters)
        .flatMap(each -> each)
        .findFirst()
        .map(text -> ": " + (text.length() > LONGEST ? text.substring(0, LONGEST - 1) + "…" : text))
        .orElse("");
  }

  private static EdgeKind kind(TuplePattern read, Statement statement) {
    if (statement.right().negated()) {
      return EdgeKind.DELETION;
    }
    return read.negated() ? EdgeKind.ABSENCE : EdgeKind.DEPENDENCY;
  }

  private static String name(TuplePattern term) {
    return term.relation().map(Value::display).orElse(ANY);
  }
}
