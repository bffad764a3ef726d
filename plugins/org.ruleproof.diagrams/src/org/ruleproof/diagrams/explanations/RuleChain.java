package org.ruleproof.diagrams.explanations;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.builders.RowFlow;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;

/**
 * Gathers the rules and names of one finding, and makes their graph. A rule is a node on the way
 * from the names that it tests to those that it bears on. A name that only one rule mentions is
 * left to that rule's text, unless it has a value or the finding speaks of it.
 */
final class RuleChain {
  /** What a rule says to people: the label and the hint of a declaration, and a message. */
  private static final Pattern WORDING =
      Pattern.compile(
          "(?<=^(?:input|menu|attention|section|repeat) \\S{1,99}) \"[^\"]*\"(?: hint \"[^\"]*\")?| message [\"a-z].*|;$");

  private record Name(NodeKind kind, Span place, String label) {}

  private record Step(Set<String> from, EdgeKind kind, Set<String> to) {}

  private final Finding finding;
  private final boolean blamesAll;
  private final Map<String, Name> names = new LinkedHashMap<>();
  private final Map<Cause, Step> steps = new LinkedHashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final Set<List<String>> memberships = new LinkedHashSet<>();
  private String subject = "";

  /** A finding at the name of its block, with causes, is about all of those alike. */
  RuleChain(Finding finding, Span block) {
    this.finding = finding;
    blamesAll =
        finding.place().equals(block)
            && finding.code() == Code.INCONSISTENT
            && !finding.because().isEmpty();
  }

  /** Declares a name, and gives it back. The label is for people, or empty. */
  String name(String name, NodeKind kind, Span place, String label) {
    names.putIfAbsent(name, new Name(kind, place, label));
    return name;
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names.keySet());
  }

  /** The name that the finding is about. Without one, it is about the rule that it stands in. */
  void subject(String name) {
    subject = name;
  }

  void value(String name, String value) {
    values.put(name, value);
  }

  /** Notes that one name is an option of another, or lies inside it. No rule needs to say so. */
  void member(String name, String of) {
    memberships.add(List.of(name, of));
  }

  /**
   * A rule that is given twice, as for two entries of a group, is drawn once, pointing as it first
   * did.
   */
  void step(Cause rule, Collection<String> from, EdgeKind kind, Collection<String> to) {
    Step step =
        steps.computeIfAbsent(
            rule, key -> new Step(new LinkedHashSet<>(), kind, new LinkedHashSet<>()));
    to.stream().filter(name -> !step.from.contains(name)).forEach(step.to::add);
    from.stream().filter(name -> !step.to.contains(name)).forEach(step.from::add);
  }

  Graph graph(String block) {
    finding.because().forEach(cause -> step(cause, List.of(), EdgeKind.MENTION, List.of()));
    if (subject.isEmpty() && steps.keySet().stream().noneMatch(this::holdsFinding)) {
      step(Cause.at(finding.place()), List.of(), EdgeKind.MENTION, List.of());
    }
    GraphBuilder builder = new GraphBuilder(GraphKind.FINDING, block);
    Map<String, Node> nodes = new HashMap<>();
    wanted().forEach(name -> nodes.put(name, node(name, builder)));
    steps.forEach((rule, step) -> add(rule, step, nodes, builder));
    for (List<String> pair : memberships) {
      Node member = nodes.get(pair.get(0));
      Node whole = nodes.get(pair.get(1));
      if (member != null && whole != null) {
        builder.edge(EdgeKind.MENTION, member, whole, "part of", Span.NONE);
      }
    }
    return fromTheSubject(builder.graph());
  }

  private List<String> wanted() {
    Map<String, Integer> mentions = new HashMap<>();
    steps.values().stream()
        .flatMap(step -> Stream.concat(step.from.stream(), step.to.stream()))
        .forEach(name -> mentions.merge(name, 1, Integer::sum));
    Predicate<String> isInvolved = name -> name.equals(subject) || mentions.containsKey(name);
    Set<String> joined =
        memberships.stream()
            .filter(pair -> pair.stream().allMatch(isInvolved))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    return names.keySet().stream()
        .filter(isInvolved)
        .filter(
            name ->
                name.equals(subject)
                    || steps.size() == 1
                    || mentions.getOrDefault(name, 0) > 1
                    || joined.contains(name)
                    || values.containsKey(name)
                    || (finding.message() + finding.advice()).contains("`" + name + "`"))
        .toList();
  }

  private Node node(String name, GraphBuilder builder) {
    Name declared = Objects.requireNonNull(names.get(name));
    Node node = builder.node(declared.kind, name, name, declared.place);
    node.setTooltip((declared.label + "\n" + node.getTooltip()).strip());
    Optional.ofNullable(values.get(name)).ifPresent(value -> RunValues.write(value, node));
    if (name.equals(subject)) {
      blame(node);
      node.setState(
          switch (finding.code()) {
            case NEVER_SELECTED -> finding.subject().equals(name) ? State.NEVER : State.PLAIN;
            case ALWAYS_SELECTED -> State.ALWAYS;
            default -> State.PLAIN;
          });
    }
    return node;
  }

  private void add(Cause rule, Step step, Map<String, Node> nodes, GraphBuilder builder) {
    Span place = rule.place();
    boolean isCell = place.source().cell().isPresent();
    String where = GraphPlaces.where(place);
    String written =
        GraphPlaces.oneLine(LabelLayout.shortened(rule.text(), 600)).replaceAll(" +", " ");
    String text = isCell ? RowFlow.plain(written) : written;
    String brief = isCell ? text : WORDING.matcher(text).replaceAll("");

    Node box = builder.node(NodeKind.RULE, Integer.toHexString(text.hashCode()), where, place);
    box.setCaption(place.line() + ": " + brief);
    box.setTooltip(where + ": " + text);
    if (subject.isEmpty() && holdsFinding(rule)) {
      blame(box);
    }
    step.from.stream()
        .map(nodes::get)
        .filter(Objects::nonNull)
        .forEach(from -> link(EdgeKind.MENTION, from, box, box, brief, builder));
    step.to.stream()
        .map(nodes::get)
        .filter(Objects::nonNull)
        .forEach(to -> link(step.kind, box, to, box, brief, builder));
  }

  private static void link(
      EdgeKind kind, Node from, Node to, Node rule, String text, GraphBuilder builder) {
    Edge edge = builder.edge(kind, from, to, text, Span.NONE);
    edge.setCaption("");
    edge.setTooltip(rule.getTooltip());
  }

  private boolean holdsFinding(Cause rule) {
    return blamesAll || rule.place().encloses(finding.place());
  }

  private void blame(Node node) {
    node.setAlarm(Alarm.get(finding.severity().id()));
  }

  /** Puts the nodes in the order of their distance from the subject, which is how they are read. */
  private static Graph fromTheSubject(Graph graph) {
    List<Node> blamed =
        graph.getNodes().stream().filter(node -> node.getAlarm() != Alarm.NONE).toList();
    Set<Element> ordered =
        new LinkedHashSet<>(new IncidentEdges(graph).reach(blamed, (node, edge) -> true));
    Graphs.elements(graph).forEach(ordered::add);
    return Graphs.copy(graph, ordered);
  }
}
