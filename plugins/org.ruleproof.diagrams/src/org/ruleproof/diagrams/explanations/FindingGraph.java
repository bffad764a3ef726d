package org.ruleproof.diagrams.explanations;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.groups.FormExample;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.diagrams.model.PlaceIndex;
import org.ruleproof.diagrams.model.PostDominators;

/** Derives the graph of one finding of a block. */
public final class FindingGraph {
  private FindingGraph() {}

  /**
   * The graph, whose heading is the finding's message and whose note is its advice.
   *
   * @param diagram the block's own, for the blocks whose findings are explained by its nodes
   */
  public static Graph of(
      Diagnosis diagnosis, Finding found, Supplier<Graph> diagram, Budget budget) {
    Block block = blockOf(diagnosis, found);
    Finding finding =
        found.code() == Code.FAILED_EXAMPLE
            ? answersOfExample(block, found.place()).map(found::withExample).orElse(found)
            : found;
    RuleChain chain = new RuleChain(finding, block.place());
    String example = "";
    if (block instanceof SheetRows sheet) {
      SheetExplanation.fill(chain, sheet, finding);
    } else if (block instanceof FormBlock form) {
      FormExplanation.fill(chain, form, finding, budget);
    } else if (block instanceof EquationPackage rules) {
      PackageExplanation.fill(chain, rules, finding, budget);
    } else {
      fill(chain, diagram.get(), finding);
      example = example(finding);
    }
    if (block instanceof Program program && finding.example() != null) {
      addActions(chain, program.trees(), finding.place());
    }
    Graph graph = chain.graph(block.name());
    if (finding.example() == null) {
      nestFromTheSubject(graph);
    } else {
      PostDominators.nest(graph);
    }

    graph.setHeading(sentence(finding));
    Graphs.remark(graph, example + finding.advice().replace("`", ""));
    return graph;
  }

  /**
   * The block whose check gave a finding: an heir's may be of a place in the package that it
   * extends.
   */
  public static Block blockOf(Diagnosis diagnosis, Finding finding) {
    Stream<EquationPackage> heir =
        diagnosis.packages().stream()
            .filter(each -> finding.message().startsWith("in `" + each.name() + "`"));
    Stream<EquationPackage> owner =
        diagnosis.packages().stream().filter(each -> each.owns(finding.place()));
    return Stream.<Block>concat(heir, owner).findFirst().orElse(diagnosis.block());
  }

  public static String sentence(Finding finding) {
    String message = finding.message();
    return (Character.toUpperCase(message.charAt(0)) + message.substring(1)).replace("`", "") + ".";
  }

  private static Optional<Map<String, Value>> answersOfExample(Block block, Span place) {
    if (block instanceof FormBlock form) {
      return form.template().examples().stream()
          .filter(each -> each.place().encloses(place))
          .findFirst()
          .map(FormExample::answers);
    }
    return block instanceof EquationPackage rules
        ? rules.examples().stream()
            .filter(each -> each.place().encloses(place))
            .findFirst()
            .map(each -> RunValues.of(each).inputs())
        : Optional.empty();
  }

  /** A long proof folds from its far end, so that its first steps stay in sight. */
  private static void nestFromTheSubject(Graph graph) {
    IncidentEdges edges = new IncidentEdges(graph);
    Set<Node> reached = new HashSet<>();
    for (Node node : graph.getNodes()) {
      reached.add(node);
      edges.neighbours(node).stream()
          .filter(next -> next.getAlarm() == Alarm.NONE && reached.add(next))
          .forEach(next -> next.setParent(node));
    }
  }

  /** What a node of a program gives comes from the actions below it. */
  private static void addActions(RuleChain chain, Trees trees, Span place) {
    for (var node : trees.nodes()) {
      if (node.signature().place().equals(place)) {
        node.subtree().stream()
            .filter(leaf -> leaf.isLeaf() && trees.target(leaf) instanceof Action)
            .forEach(
                leaf ->
                    chain.step(
                        Cause.at(trees.target(leaf).extent()),
                        List.of(),
                        EdgeKind.DEPENDENCY,
                        List.of(node.label())));
      }
    }
  }

  /** Ties each cited text to the nodes that it is written in or about. */
  private static void fill(RuleChain chain, Graph diagram, Finding finding) {
    PlaceIndex index = new PlaceIndex(diagram);
    Stream.concat(Stream.of(Cause.at(finding.place())), finding.because().stream())
        .forEach(
            cause -> {
              List<String> names =
                  Graphs.nodesOf(Graphs.withEnds(index.at(cause.place()))).stream()
                      .map(
                          node ->
                              chain.name(
                                  node.getLabel(),
                                  node.getKind(),
                                  cause.place(),
                                  node.getCaption()))
                      .toList();
              if (cause.place().equals(finding.place()) && names.contains(cause.text())) {
                chain.subject(cause.text());
              } else {
                chain.step(cause, List.of(), EdgeKind.MENTION, names);
              }
            });
  }

  private static String example(Finding finding) {
    Map<String, Value> example = Objects.requireNonNullElse(finding.example(), Map.of());
    return example.isEmpty()
        ? ""
        : example.entrySet().stream()
            .map(each -> each.getKey() + " = " + each.getValue().display())
            .collect(Collectors.joining(", ", "For example: ", ". "));
  }
}
