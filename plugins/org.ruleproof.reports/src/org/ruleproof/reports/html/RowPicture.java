package org.ruleproof.reports.html;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.ruleproof.core.blocks.RowReferences;
import org.ruleproof.core.blocks.RowReferences.NamedRow;
import org.ruleproof.core.blocks.RowReferences.RowReference;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;

/**
 * A workbook's finding as a picture of rows: an arrow leads from each question that a cited cell
 * reads to the row of that cell. Authors know their rows, and not the nodes of an A/R graph.
 */
record RowPicture(String block, RowReferences sheet) {
  private static final int MOST_ROWS = 16;

  /** Nothing, if the picture would have no arrow or be too large to help. */
  Optional<Scene> scene(Finding finding) {
    Set<RowReference> arrows = new LinkedHashSet<>(sheet.referencesAt(finding.place()));
    finding.because().forEach(cause -> arrows.addAll(sheet.referencesAt(cause.place())));
    Set<NamedRow> rows = new TreeSet<>(Comparator.comparing(NamedRow::place, Span.READING_ORDER));
    arrows.forEach(arrow -> Collections.addAll(rows, arrow.read(), arrow.reader()));
    if (arrows.isEmpty() || rows.size() > MOST_ROWS) {
      return Optional.empty();
    }
    GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, block);
    Function<NamedRow, Node> draw = row -> node(row, finding, builder);
    Map<NamedRow, Node> nodes = new HashMap<>();
    rows.forEach(row -> nodes.computeIfAbsent(row, draw));
    for (RowReference arrow : arrows) {
      Node from = nodes.computeIfAbsent(arrow.read(), draw);
      Node to = nodes.computeIfAbsent(arrow.reader(), draw);
      builder.edge(EdgeKind.DEPENDENCY, from, to, arrow.column(), Span.NONE);
    }
    return Optional.of(Scene.of(builder.graph(), Cancellation.NEVER));
  }

  private static Node node(NamedRow row, Finding finding, GraphBuilder builder) {
    NodeKind kind = row.input() ? NodeKind.INPUT : NodeKind.VARIABLE;
    int line = row.place().line();
    Node node = builder.node(kind, row.name(), row.name() + " (row " + line + ")", row.place());
    node.setTooltip(row.label());
    if (line == finding.place().line()) {
      node.setAlarm(Alarm.get(finding.severity().id()));
    }
    return node;
  }
}
