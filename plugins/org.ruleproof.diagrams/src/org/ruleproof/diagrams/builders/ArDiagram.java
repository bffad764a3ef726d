package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;

/**
 * Draws the A/R graph of a form (Lafuente, section 3). The graph's first nodes are those of {@link
 * ActionResponse}, by number; the responses follow.
 */
public final class ArDiagram {
  private final Audience audience;

  private final ActionResponse model;
  private final GraphBuilder builder;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Node> responses = new HashMap<>();

  private ArDiagram(Form form, ActionResponse model, Audience audience) {
    this.audience = audience;
    this.model = model;
    this.builder = new GraphBuilder(GraphKind.AR, form.name());
  }

  /** The graph with no statuses yet. */
  public static Graph of(Form form, ActionResponse model, Audience audience) {
    return new ArDiagram(form, model, audience).build(form);
  }

  private Graph build(Form form) {
    Map<Span, String> labels = new HashMap<>();
    for (Group group : form.groups()) {
      String name = form.declaredName(group.size());
      labels.put(group.section().place(), "size(" + name + ") in " + group.counts());
    }
    model.nodes().forEach(node -> nodes.add(add(node, labels)));
    Map<Variable, Node> items = new HashMap<>();
    for (Item item : form.items()) {
      Node node = nodes.get(items.size());
      describe(node, item);
      items.put(item.variable(), node);
    }
    for (Rule rule : form.rules()) {
      // A larger allowance is left to the solver, and has no edges.
      if (rule.effect() instanceof Rule.Allow allow && allow.most() > 1) {
        Optional.ofNullable(allow.menu())
            .map(items::get)
            .ifPresent(menu -> GraphPlaces.actOn(menu, rule.place()));
      }
    }
    for (ActionResponse.Link link : model.links()) {
      link(
          EdgeKind.get(link.kind().id()),
          nodes.get(link.from()),
          nodes.get(link.to()),
          link.place());
    }
    model
        .settings()
        .forEach(setting -> GraphPlaces.actOn(nodes.get(setting.node()), setting.place()));
    model.groups().forEach(this::add);
    model.responses().forEach(this::add);
    return builder.graph();
  }

  /** The bounds of a group are a comparison with no text of its own, and have a label instead. */
  private Node add(ActionResponse.Node node, Map<Span, String> labels) {
    Span place = node.place();
    return switch (node.kind()) {
      case ITEM -> builder.node(NodeKind.ACTION, node.label(), node.label(), place);
      case COMPARISON ->
          unnamed(
              NodeKind.COMPARISON,
              labels.getOrDefault(place, GraphPlaces.oneLine(node.label())),
              place);
      case AND -> unnamed(NodeKind.AND, "and", place);
      case OR -> unnamed(NodeKind.OR, "or", place);
      case NOT -> unnamed(NodeKind.NOT, "not", place);
    };
  }

  /** A node with no name of its own is known by its text. */
  private Node unnamed(NodeKind kind, String label, Span place) {
    return builder.node(
        kind, Integer.toHexString(GraphPlaces.excerpt(place).hashCode()), label, place);
  }

  private static void describe(Node node, Item item) {
    String kind = item.kind().name().toLowerCase(Locale.ROOT);
    node.setTooltip(kind + " " + item.name() + (item.label().isEmpty() ? "" : ": " + item.label()));
    if (item.kind() == Item.Kind.COPIES) {
      node.setLabel("more " + item.name().substring(0, item.name().lastIndexOf('[')));
      node.setCaption(node.getLabel());
      node.setTooltip("any further entries");
    }
    Item.Within within = item.within();
    if (within != null) {
      GraphPlaces.actOn(node, within.source().place());
    }
  }

  private void add(ActionResponse.Group group) {
    List<Node> members = group.nodes().intStream().mapToObj(nodes::get).toList();
    if (members.size() > audience.largestLinkedGroup) {
      Node hub = unnamed(NodeKind.COMPARISON, "at most one", group.place());
      members.forEach(member -> link(EdgeKind.EXCLUSION, member, hub, group.place()));
      return;
    }
    for (int i = 0; i < members.size(); i++) {
      for (Node other : members.subList(i + 1, members.size())) {
        link(EdgeKind.EXCLUSION, members.get(i), other, group.place());
      }
    }
  }

  /** A response is the OR of the conditions under which it is entered. */
  private void add(ActionResponse.Response response) {
    Rule rule = response.rule();
    String name = rule.effect() instanceof Rule.Warn ? warning(rule) : response.name();
    Node node =
        responses.computeIfAbsent(
            name, key -> builder.node(NodeKind.RESPONSE, name, name, rule.place()));
    link(EdgeKind.OR, nodes.get(response.node()), node, rule.place());
  }

  private static String warning(Rule rule) {
    return "warn: " + GraphPlaces.oneLine(rule.writtenMessage());
  }

  private void link(EdgeKind kind, Node from, Node to, Span place) {
    String letter = kind == EdgeKind.EXCLUSION ? "e" : kind == EdgeKind.IMPLICATION ? "i" : "";
    builder.edge(kind, from, to, letter, place);
  }
}
