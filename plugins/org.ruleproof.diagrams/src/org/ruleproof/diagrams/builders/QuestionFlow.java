package org.ruleproof.diagrams.builders;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Group;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Draws a form's questions in order, in their sections, with an arrow to each from the questions
 * that decide whether it is shown. A repeated group is drawn once.
 */
public final class QuestionFlow {
  /** A condition is followed through at most this many lets. */
  private static final int MOST_LETS = 200;

  private final Form form;
  private final GraphBuilder builder;
  private final SectionFrames frames;
  private final Map<String, Node> questions = new HashMap<>();
  private final Set<List<Object>> drawn = new HashSet<>();

  private QuestionFlow(Form form) {
    this.form = form;
    builder = new GraphBuilder(GraphKind.FLOW, form.name());
    frames = new SectionFrames(builder);
  }

  public static Graph of(Form form) {
    return new QuestionFlow(form).build();
  }

  /** Crosses out what is found never to be shown or answered, and all that lies in it. */
  public static void markUnreached(Graph flow, List<Finding> findings) {
    Set<String> dead =
        findings.stream()
            .filter(finding -> finding.code() == Code.NEVER_SELECTED)
            .map(Finding::subject)
            .collect(Collectors.toSet());
    for (Node node : flow.getNodes()) {
      if (dead.contains(node.getLabel())
          || (node.getParent() != null && node.getParent().getState() == State.NEVER)) {
        node.setState(State.NEVER);
      }
    }
  }

  private Graph build() {
    List<Item> asked = form.declared().stream().filter(item -> !item.standsForEntries()).toList();
    asked.forEach(
        item ->
            questions.computeIfAbsent(
                form.declaredName(item.variable()), name -> question(name, item)));
    for (Section section : form.sections()) {
      if (section.kind() != Section.Kind.ENTRY) {
        condition(Objects.requireNonNull(frames.of(section)), "", section.shownIf());
      }
    }
    for (Group group : form.groups()) {
      Node frame = Objects.requireNonNull(frames.of(group.section()));
      if (drawn.add(List.of(frame))) {
        frame.setDetail(("repeats " + group.counts() + " " + frame.getDetail()).strip());
      }
    }
    for (Item item : asked) {
      Node node = Objects.requireNonNull(nodeOf(item.variable()));
      condition(node, "", item.shownIf());
      item.options()
          .forEach(option -> condition(node, form.shortName(option) + " ", option.shownIf()));
    }
    form.rules().forEach(this::attach);
    return builder.graph();
  }

  private Node question(String name, Item item) {
    Node frame = frames.of(item.section());
    Node node = builder.node(NodeKind.QUESTION, name, name, item.place());
    Graphs.nest(node, frame);
    SectionFrames.caption(node, item.label());
    item.options().forEach(option -> GraphPlaces.add(node, option.place()));
    Optional.ofNullable(item.defaultValue())
        .ifPresent(given -> GraphPlaces.add(node, given.source().place()));
    return node;
  }

  private void condition(Node shown, String option, Item.@Nullable ShownIf shownIf) {
    if (shownIf == null || !drawn.add(List.of(shown, shownIf.source().place()))) {
      return;
    }
    String text = "if " + GraphPlaces.excerpt(shownIf.condition().place());
    shown.setDetail((shown.getDetail().isEmpty() ? "" : shown.getDetail() + "; ") + option + text);
    GraphPlaces.actOn(shown, shownIf.source().place());
    for (Node source : questionsBehind(Exprs.reads(shownIf.condition()))) {
      decides(source, shown, text, builder);
    }
  }

  static void decides(Node source, Node shown, String condition, GraphBuilder builder) {
    if (source != shown) {
      Edge edge = builder.edge(EdgeKind.CONDITION, source, shown, condition, Span.NONE);
      edge.setCaption("");
      edge.setTooltip(shown.getLabel() + " is shown " + condition);
    }
  }

  /**
   * Ties a rule to the questions that it lists; any other to the last that it speaks of, or to its
   * section.
   */
  private void attach(Rule rule) {
    Expr body = rule.body();
    Stream<Variable> about =
        rule.named().isEmpty()
            ? (body == null ? rule.mentions() : Exprs.reads(body))
                .stream()
                    .filter(each -> form.item(each) != null)
                    .max(Comparator.comparingInt(Variable::slot))
                    .stream()
            : rule.named().stream();
    List<Node> nodes = about.map(this::nodeOf).filter(Objects::nonNull).toList();
    for (Node node :
        nodes.isEmpty() ? Stream.ofNullable(frames.of(rule.section())).toList() : nodes) {
      if (drawn.add(List.of(node, rule.place()))) {
        GraphPlaces.actOn(node, rule.place());
      }
    }
  }

  private Set<Node> questionsBehind(Collection<Variable> variables) {
    Set<Node> found = new LinkedHashSet<>();
    Set<Variable> lets = new HashSet<>();
    Deque<Variable> open = new ArrayDeque<>(variables);
    while (!open.isEmpty()) {
      Variable next = open.remove();
      Node node = nodeOf(next);
      if (node != null) {
        found.add(node);
      } else if (lets.size() < MOST_LETS && lets.add(next)) {
        open.addAll(form.dependencies().uses(next));
      }
    }
    return found;
  }

  private @Nullable Node nodeOf(Variable variable) {
    Item item = form.item(form.declaring(variable));
    if (item == null) {
      return null;
    }
    return item.standsForEntries()
        ? frames.of(item.section())
        : questions.get(form.declaredName(item.variable()));
  }
}
