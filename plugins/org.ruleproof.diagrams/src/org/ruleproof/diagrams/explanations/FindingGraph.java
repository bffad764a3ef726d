package org.ruleproof.diagrams.explanations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.model.Graphs;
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
      Diagnosis diagnosis, Finding finding, Supplier<Graph> diagram, Budget budget) {
    Block block = diagnosis.block();
    RuleChain chain = new RuleChain(finding);
    String example = "";
    if (block instanceof SheetRows sheet) {
      SheetExplanation.fill(chain, sheet, finding);
    } else if (block instanceof FormBlock form) {
      FormExplanation.fill(chain, form, finding, budget);
    } else if (block instanceof EquationPackage rules) {
      PackageExplanation.fill(
          chain, PackageExplanation.runIn(diagnosis, rules, finding), finding, budget);
    } else {
      fill(chain, diagram.get(), finding);
      example = example(finding);
    }
    Graph graph = chain.graph(block.name());
    if (finding.example() != null) {
      PostDominators.nest(graph);
    }
    graph.setHeading(sentence(finding));
    Graphs.remark(graph, example + finding.advice().replace("`", ""));
    return graph;
  }

  public static String sentence(Finding finding) {
    String message = finding.message();
    return (Character.toUpperCase(message.charAt(0)) + message.substring(1)).replace("`", "") + ".";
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
              chain.step(cause, List.of(), EdgeKind.MENTION, names);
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
