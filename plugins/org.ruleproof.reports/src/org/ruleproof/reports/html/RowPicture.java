package org.ruleproof.reports.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.survey.Survey;
import org.ruleproof.formats.xlsform.survey.Target;
import org.ruleproof.formats.xlsform.xpath.XPath;

/**
 * A workbook's finding as a picture of rows: an arrow leads from each question that a cited cell
 * reads to the row of that cell. Authors know their rows, and not the nodes of an A/R graph.
 */
final class RowPicture {
  private static final int MOST_ROWS = 16;

  private record Arrow(Row from, Row to, String label) {}

  private final Survey survey;
  private final Map<Integer, Row> byLine = new HashMap<>();

  RowPicture(Survey survey) {
    this.survey = survey;
    survey.rows().forEach(row -> byLine.putIfAbsent(row.place().line(), row));
  }

  /** An {@code svg} element, unless it would have no arrow or be too large to help. */
  Optional<String> svg(Finding finding) {
    Set<Arrow> arrows = new LinkedHashSet<>(arrowsInto(finding.place()));
    finding.because().forEach(cause -> arrows.addAll(arrowsInto(cause.place())));
    Set<Row> rows = new TreeSet<>(Comparator.comparingInt(Row::index));
    arrows.forEach(arrow -> Collections.addAll(rows, arrow.from(), arrow.to()));
    if (arrows.isEmpty() || rows.size() > MOST_ROWS) {
      return Optional.empty();
    }
    GraphBuilder builder = new GraphBuilder(GraphKind.DEPENDENCIES, survey.id());
    Function<Row, Node> draw = row -> node(row, finding, builder);
    Map<Row, Node> nodes = new HashMap<>();
    rows.forEach(row -> nodes.computeIfAbsent(row, draw));
    for (Arrow arrow : arrows) {
      Node from = nodes.computeIfAbsent(arrow.from(), draw);
      Node to = nodes.computeIfAbsent(arrow.to(), draw);
      builder.edge(EdgeKind.DEPENDENCY, from, to, arrow.label(), Span.NONE);
    }
    return Optional.of(Svg.of(Scene.of(builder.graph(), Cancellation.NEVER)));
  }

  private static Node node(Row row, Finding finding, GraphBuilder builder) {
    NodeKind kind = row.filler() == Filler.USER ? NodeKind.INPUT : NodeKind.VARIABLE;
    int line = row.place().line();
    Node node = builder.node(kind, row.name(), row.name() + " (row " + line + ")", row.place());
    node.setTooltip(row.text(Column.LABEL));
    if (line == finding.place().line()) {
      node.setAlarm(Alarm.get(finding.severity().id()));
    }
    return node;
  }

  private List<Arrow> arrowsInto(Span place) {
    Row row = byLine.get(place.line());
    if (row == null) {
      return List.of();
    }
    List<Arrow> arrows = new ArrayList<>();
    row.formulas()
        .forEach(
            (column, cell) -> {
              if (cell.place().encloses(place)) {
                for (XPath part : cell.expressions()) {
                  if (survey.names().resolve(part, row, column == Column.CHOICE_FILTER)
                          instanceof Target.Field read
                      && read.row() != row) {
                    arrows.add(new Arrow(read.row(), row, column.heading()));
                  }
                }
              }
            });
    return arrows;
  }
}
