package org.ruleproof.diagrams;

import java.util.List;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.Program;
import org.ruleproof.diagrams.builders.ArDiagram;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.FlowDiagram;
import org.ruleproof.diagrams.builders.LetDiagram;
import org.ruleproof.diagrams.builders.PackageDiagram;
import org.ruleproof.diagrams.builders.PetriNet;
import org.ruleproof.diagrams.builders.RelationDiagram;
import org.ruleproof.diagrams.builders.StatusColouring;
import org.ruleproof.diagrams.builders.TreeDiagram;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.FindingLinks;
import org.ruleproof.diagrams.model.Graphs;

/** Says which diagrams a block has, and derives their graphs. */
public final class Diagrams {
  private Diagrams() {}

  /** The kinds of diagram that a block has, the most telling first. */
  public static List<GraphKind> kinds(Block block) {
    if (block instanceof FormBlock form) {
      return onlyComputes(form.form())
          ? List.of(GraphKind.DEPENDENCIES, GraphKind.AR, GraphKind.PETRI)
          : List.of(GraphKind.AR, GraphKind.DEPENDENCIES, GraphKind.PETRI);
    }
    return switch (block.kind()) {
      case "program" -> List.of(GraphKind.TREE);
      case "dataflow" -> List.of(GraphKind.DATAFLOW);
      default -> List.of(GraphKind.DEPENDENCIES);
    };
  }

  /** The kind of diagram that shows a finding best. */
  public static GraphKind kindFor(Block block, Finding finding) {
    if (!(block instanceof FormBlock)) {
      return kinds(block).get(0);
    }
    return switch (finding.code()) {
      case CYCLE, OVERLAPPING_LETS, DIVISION_BY_ZERO -> GraphKind.DEPENDENCIES;
      case MISSING_KEY, BAD_INDEX, FAILED_CONVERSION, INCOMPLETE_SELECT -> GraphKind.DEPENDENCIES;
      default -> GraphKind.AR;
    };
  }

  /** The whole graph of one of the block's {@link #kinds}, with its findings marked. */
  public static Graph graph(Diagnosis diagnosis, GraphKind kind, Audience audience, Budget budget) {
    Block block = diagnosis.block();
    if (!kinds(block).contains(kind)) {
      throw new IllegalArgumentException("a " + block.kind() + " has no diagram of kind " + kind);
    }
    Graph graph = bare(diagnosis, kind, audience, budget);
    if (graph.getNodes().isEmpty()) {
      Graphs.remark(
          graph,
          kind == GraphKind.DEPENDENCIES
              ? "Nothing here depends on anything."
              : "There is nothing to draw.");
    }
    if (kind != GraphKind.PETRI && !diagnosis.findings().isEmpty()) {
      new FindingLinks(graph).mark(diagnosis.findings());
    }
    return graph;
  }

  private static Graph bare(Diagnosis diagnosis, GraphKind kind, Audience audience, Budget budget) {
    Block block = diagnosis.block();
    if (block instanceof FormBlock form) {
      return kind == GraphKind.DEPENDENCIES
          ? LetDiagram.of(form.form())
          : actionsAndResponses(form.form(), diagnosis, kind, audience, budget);
    }
    if (block instanceof Program program) {
      return TreeDiagram.of(program, diagnosis);
    }
    if (block instanceof Dataflow diagram) {
      return FlowDiagram.of(diagram);
    }
    if (block instanceof Associons associons) {
      return RelationDiagram.of(associons);
    }
    return PackageDiagram.of((EquationPackage) block);
  }

  private static Graph actionsAndResponses(
      Form form, Diagnosis diagnosis, GraphKind kind, Audience audience, Budget budget) {
    ActionResponse model = new ActionResponse(form);
    Graph diagram = ArDiagram.of(form, model, audience);
    if (kind == GraphKind.PETRI) {
      return PetriNet.of(model.graph(), diagram, budget);
    }
    StatusColouring.fill(diagram, model, diagnosis, budget);
    return diagram;
  }

  private static boolean onlyComputes(Form form) {
    return !form.rules().isEmpty()
        && form.rules().stream().allMatch(rule -> rule.effect() instanceof Rule.Let);
  }
}
