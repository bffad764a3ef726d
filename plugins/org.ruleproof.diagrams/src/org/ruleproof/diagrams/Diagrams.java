package org.ruleproof.diagrams;

import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.Program;
import org.ruleproof.diagrams.builders.ArDiagram;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.FeatureDiagram;
import org.ruleproof.diagrams.builders.FlowDiagram;
import org.ruleproof.diagrams.builders.LetDiagram;
import org.ruleproof.diagrams.builders.Nesting;
import org.ruleproof.diagrams.builders.PackageDiagram;
import org.ruleproof.diagrams.builders.PetriNet;
import org.ruleproof.diagrams.builders.QuestionFlow;
import org.ruleproof.diagrams.builders.RelationDiagram;
import org.ruleproof.diagrams.builders.RowFlow;
import org.ruleproof.diagrams.builders.StatusColouring;
import org.ruleproof.diagrams.builders.TreeDiagram;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.FindingLinks;
import org.ruleproof.diagrams.model.Graphs;

/** Says which diagrams a block has, and derives their graphs. */
public final class Diagrams {
  /** The A/R graph of a form with more items is no longer the best way into it. */
  private static final int MOST_ITEMS_AT_A_GLANCE = 12;

  private Diagrams() {}

  /** The kinds of diagram that a block has, the most telling first. */
  public static List<GraphKind> kinds(Block block) {
    if (block instanceof FormBlock form) {
      GraphKind own = block instanceof FeatureModel ? GraphKind.FEATURES : GraphKind.FLOW;
      GraphKind first = onlyComputes(form.form()) ? GraphKind.DEPENDENCIES : GraphKind.AR;
      boolean isOwnBest =
          !(block instanceof PlainForm)
              || isQuestionnaire(form.form())
              || (first == GraphKind.AR && form.form().declared().size() > MOST_ITEMS_AT_A_GLANCE);

      return Stream.of(
              isOwnBest ? own : first,
              first,
              GraphKind.AR,
              own,
              GraphKind.DEPENDENCIES,
              GraphKind.PETRI)
          .distinct()
          .toList();
    }

    return switch (block.kind()) {
      case "program" -> List.of(GraphKind.TREE);
      case "dataflow" -> List.of(GraphKind.DATAFLOW);
      default -> List.of(GraphKind.DEPENDENCIES);
    };
  }

  /** The whole graph of one of the block's {@link #kinds}, with its findings marked. */
  public static Graph graph(Diagnosis diagnosis, GraphKind kind, Audience audience, Budget budget) {
    return finished(bare(diagnosis, kind, audience, budget), diagnosis);
  }

  /** The same for a picture: each node also knows what it folds into. */
  public static Graph nested(Diagnosis diagnosis, GraphKind kind, Budget budget) {
    Graph graph = bare(diagnosis, kind, Audience.PERSON, budget);
    Nesting.addTo(graph, diagnosis);
    finished(graph, diagnosis);
    if (kind == GraphKind.FLOW) {
      QuestionFlow.markUnreached(graph, diagnosis.findings());
    }
    if (kind != GraphKind.PETRI) {
      FindingLinks.remarkOnUnmarked(graph, diagnosis.keyed());
    }
    return graph;
  }

  private static Graph finished(Graph graph, Diagnosis diagnosis) {
    if (graph.getNodes().isEmpty()) {
      Graphs.remark(
          graph,
          graph.getKind() == GraphKind.DEPENDENCIES
              ? "Nothing here depends on anything."
              : "There is nothing to draw.");
    }
    if (graph.getKind() != GraphKind.PETRI && !diagnosis.findings().isEmpty()) {
      new FindingLinks(graph).mark(diagnosis.keyed());
    }
    return graph;
  }

  private static Graph bare(Diagnosis diagnosis, GraphKind kind, Audience audience, Budget budget) {
    Block block = diagnosis.block();
    if (!kinds(block).contains(kind)) {
      throw new IllegalArgumentException("a " + block.kind() + " has no diagram of kind " + kind);
    }
    if (kind == GraphKind.FEATURES && block instanceof FeatureModel model) {
      return FeatureDiagram.of(model, diagnosis);
    }
    if (kind == GraphKind.FLOW && block instanceof FormBlock form) {
      return block instanceof SheetRows sheet
          ? RowFlow.of(block.name(), sheet.rows())
          : QuestionFlow.of(form.form());
    }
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

  private static boolean isQuestionnaire(Form form) {
    return !form.sections().isEmpty()
        || form.items().stream().anyMatch(item -> item.shownIf() != null);
  }
}
