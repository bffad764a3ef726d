package org.ruleproof.diagrams.builders;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.core.dataflow.Bubble;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.Family;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.IncidentEdges;
import org.ruleproof.diagrams.model.PostDominators;

/** Says what each node of a block's graph folds into, and adds the frames that this takes. */
public final class Nesting {
  private static final int MOST_LOOSE_NODES = 10;

  private final Graph graph;
  private final SectionFrames frames;
  private final List<Node> nodes;

  private Nesting(Graph graph) {
    this.graph = graph;
    frames = new SectionFrames(new GraphBuilder(graph));
    nodes = List.copyOf(graph.getNodes());
  }

  /** A feature diagram and a flow of questions are made nested, and are left as they are. */
  public static void addTo(Graph graph, Diagnosis diagnosis) {
    Nesting nesting = new Nesting(graph);
    GraphKind kind = graph.getKind();
    if (kind == GraphKind.TREE) {
      graph.getEdges().stream()
          .filter(edge -> edge.getKind() == EdgeKind.CHILD)
          .forEach(edge -> edge.getTo().setParent(edge.getFrom()));
    }
    if (diagnosis.block() instanceof FormBlock form
        && (kind == GraphKind.AR || kind == GraphKind.DEPENDENCIES)) {
      nesting.nestItems(form);
    }
    if (diagnosis.block() instanceof EquationPackage rules) {
      nesting.nestInherited(rules, diagnosis.packages());
    }
    if (diagnosis.block() instanceof Dataflow diagram) {
      nesting.nestFamilies(diagram);
    }
    if (kind == GraphKind.AR) {
      nesting.nestConnectives();
    }
    if (kind == GraphKind.DEPENDENCIES) {
      PostDominators.nest(graph);
    }
  }

  /** A large family of bubbles folds by itself, and leaves the stores and the others in sight. */
  private void nestFamilies(Dataflow diagram) {
    List<Node> bubbles = nodes.stream().filter(node -> node.getKind() == NodeKind.BUBBLE).toList();
    for (Bubble first : diagram.firstBubbles()) {
      Family family = first.family();
      if (family.size(0) > MOST_LOOSE_NODES / 2 && nodes.size() > MOST_LOOSE_NODES) {
        Node frame = frames.frame(family.name(), "", first.place(), null);
        frame.setCaption(family.name());
        family.numbers().forEach(number -> bubbles.get(number).setParent(frame));
      }
    }
  }

  private void nestItems(FormBlock block) {
    Form form = block.form();
    Map<String, Node> named = new HashMap<>();
    nodes.stream()
        .filter(node -> !Graphs.isConnective(node))
        .forEach(node -> named.putIfAbsent(node.getLabel(), node));
    if (graph.getKind() == GraphKind.AR) {
      IntStream.range(0, form.items().size())
          .forEach(i -> named.put(form.items().get(i).name(), nodes.get(i)));
    }
    List<SheetRow> rows = block instanceof SheetRows sheet ? sheet.rows() : List.of();
    Map<Span, SheetRow> rowAt = new HashMap<>();
    rows.forEach(row -> rowAt.put(row.place(), row));
    for (Variable variable : form.variables()) {
      Node node = named.get(variable.name());
      Item item = form.item(variable);
      Item head =
          item == null
              ? null
              : block instanceof FeatureModel model ? model.tree().parent(item) : form.menuOf(item);
      SheetRow row = rowAt.get(form.declaring(variable).place());
      if (node != null && head != null && graph.getKind() == GraphKind.AR) {
        Graphs.nest(node, named.get(head.name()));
      } else if (node != null) {
        Graphs.nest(
            node, row != null ? frames.of(rows, row.parent()) : frames.of(section(variable, form)));
      }
    }
  }

  private static @Nullable Section section(Variable variable, Form form) {
    Item item = form.item(form.declaring(variable));
    List<Rule> lets = form.lets(variable);
    return item != null ? item.section() : lets.isEmpty() ? null : lets.get(0).section();
  }

  /** What is inherited folds into its package, or if that is in another file, into the file. */
  private void nestInherited(EquationPackage rules, List<EquationPackage> packages) {
    List<PackageDependencies.Node> defined = rules.dependencies().nodes();
    for (int i = 0; i < defined.size(); i++) {
      Span place = defined.get(i).place();
      if (!rules.owns(place)) {
        Optional<EquationPackage> owner =
            packages.stream().filter(each -> each.owns(place)).findFirst();
        String name =
            owner
                .map(EquationPackage::name)
                .orElseGet(() -> String.valueOf(Path.of(place.file()).getFileName()));
        Node frame =
            frames.frame(
                name,
                "",
                owner.map(EquationPackage::place).orElse(place.source().span(0, 0)),
                null);
        frame.setCaption(name);
        nodes.get(i).setParent(frame);
      }
    }
  }

  /** The parts of a rule, and a response, fold into the nearest item. */
  private void nestConnectives() {
    IncidentEdges adjacency = new IncidentEdges(graph);
    Deque<Node> open = new ArrayDeque<>();
    nodes.stream().filter(node -> node.getKind() == NodeKind.ACTION).forEach(open::add);
    while (!open.isEmpty()) {
      Node node = open.remove();
      for (Node next : adjacency.neighbours(node)) {
        if (next.getKind() != NodeKind.ACTION && next.getParent() == null) {
          next.setParent(
              node.getKind() == NodeKind.ACTION && !joinsSiblings(next, node, adjacency)
                  ? node
                  : node.getParent());
          open.add(next);
        }
      }
    }
  }

  /**
   * Whether a connective joins just an item and its siblings, and so belongs to their menu or
   * parent.
   */
  private static boolean joinsSiblings(Node connective, Node item, IncidentEdges adjacency) {
    List<Node> joined = adjacency.neighbours(connective);
    return item.getParent() != null
        && joined.size() > 1
        && joined.stream()
            .allMatch(
                each -> each.getKind() == NodeKind.ACTION && each.getParent() == item.getParent());
  }
}
