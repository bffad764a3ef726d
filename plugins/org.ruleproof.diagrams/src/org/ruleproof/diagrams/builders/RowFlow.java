package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.SheetRows.RowCell;
import org.ruleproof.core.blocks.SheetRows.RowKind;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/** Draws the {@link QuestionFlow} of a workbook, which has a node for every row. */
public final class RowFlow {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");

  private RowFlow() {}

  public static Graph of(String name, List<SheetRow> rows) {
    GraphBuilder builder = new GraphBuilder(GraphKind.FLOW, name);
    SectionFrames frames = new SectionFrames(builder);
    List<Node> nodes = new ArrayList<>();
    for (SheetRow row : rows) {
      Node parent = row.parent() < 0 ? null : nodes.get(row.parent());
      nodes.add(
          kind(row) == NodeKind.SECTION
              ? frames.frame(row.name(), row.label(), row.place(), parent)
              : leaf(row, parent, builder));
    }
    for (int i = 0; i < rows.size(); i++) {
      Node node = nodes.get(i);
      node.setTooltip("row " + rows.get(i).place().line() + ", " + node.getCaption());
      node.setDetail(rows.get(i).kind() == RowKind.REPEAT ? "repeats" : "");
      for (RowCell cell : rows.get(i).cells()) {
        GraphPlaces.add(node, cell.place());
        if (cell.isCondition()) {
          String condition = "if " + plain(cell.place().text());
          node.setDetail((node.getDetail() + " " + condition).strip());
          node.setTooltip(node.getTooltip() + "\n" + condition);
          cell.reads()
              .forEach(read -> QuestionFlow.decides(nodes.get(read), node, condition, builder));
        }
      }
    }
    return builder.graph();
  }

  public static NodeKind kind(SheetRow row) {
    return switch (row.kind()) {
      case QUESTION -> NodeKind.QUESTION;
      case NOTE -> NodeKind.NOTE;
      case COMPUTED -> NodeKind.CALCULATION;
      case GROUP, REPEAT -> NodeKind.SECTION;
    };
  }

  /** An expression on one line, with its references as bare names. */
  public static String plain(String expression) {
    return REFERENCE
        .matcher(GraphPlaces.oneLine(LabelLayout.shortened(expression, 600)))
        .replaceAll("$1");
  }

  private static Node leaf(SheetRow row, @Nullable Node parent, GraphBuilder builder) {
    Node node = builder.node(kind(row), row.name(), row.name(), row.place());
    Graphs.nest(node, parent);
    SectionFrames.caption(node, row.label());
    return node;
  }
}
