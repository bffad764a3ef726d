package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;

/** What the shapes, lines and badges of one picture mean. It lists only those that are in it. */
public record Legend(List<Entry> entries) {
  private static final double SAMPLE = 30;
  private static final double ROW = 19;
  private static final double MARGIN = 14;

  /** A sample, drawn around the origin, and its meaning. */
  public record Entry(List<Figure> sample, String meaning) {}

  public static Legend of(Graph graph) {
    GraphKind kind = graph.getKind();
    List<Node> nodes = graph.getNodes();
    List<Entry> entries = new ArrayList<>();
    List<NodeKind> shapes =
        nodes.stream()
            .filter(node -> !Graphs.isFolded(node))
            .map(Node::getKind)
            .distinct()
            .sorted()
            .toList();
    if (shapes.size() > 1) {
      shapes.forEach(
          shape -> entries.add(new Entry(sample(NodeLook.of(shape)), meaning(shape, graph))));
    }
    if (nodes.stream().anyMatch(Graphs::isFolded)) {
      entries.add(new Entry(sample(NodeLook.STACK), "folded"));
    }
    if (nodes.stream().anyMatch(Node::isOutside)) {
      entries.add(
          new Entry(
              Painter.shape(NodeLook.PILL, sampleBox(), Palette.PAPER, Palette.FAINT_INK, false),
              "outside this part"));
    }
    graph.getEdges().stream()
        .map(Edge::getKind)
        .distinct()
        .sorted()
        .forEach(line -> entries.add(new Entry(sample(line), meaning(line, kind))));
    Point2D origin = new Point2D.Double(6, 0);
    nodes.stream()
        .map(Node::getState)
        .distinct()
        .sorted()
        .forEach(
            state -> entries.add(new Entry(Badges.state(state, origin), meaning(state, kind))));
    Graphs.elements(graph)
        .map(Element::getAlarm)
        .filter(alarm -> alarm != Alarm.NONE)
        .distinct()
        .sorted()
        .forEach(alarm -> entries.add(new Entry(Badges.alarm(alarm, origin), alarm.getLiteral())));
    if (nodes.stream().anyMatch(node -> node.getHidden() > 0)) {
      entries.add(new Entry(Badges.count("+n", new Point2D.Double(3, -2)), "neighbours not shown"));
    }
    return new Legend(entries.stream().filter(entry -> !entry.meaning.isEmpty()).toList());
  }

  /** The entries in rows of at most some width. */
  public Scene scene(double width) {
    List<Figure> figures = new ArrayList<>();
    double x = MARGIN;
    double y = ROW / 2 + 3;
    for (Entry entry : entries) {
      double needed = SAMPLE + LabelLayout.width(entry.meaning, LabelLayout.SMALL);
      if (x > MARGIN && x + needed > width - 4) {
        x = MARGIN;
        y += ROW;
      }
      for (Figure figure : entry.sample) {
        figures.add(figure.moved(x + SAMPLE / 2 - 4, y));
      }
      figures.add(
          new Figure.Text(
              entry.meaning, x + SAMPLE, y, LabelLayout.SMALL, Palette.SOFT_INK, false));
      x += needed + 10;
    }
    return new Scene(
        "",
        width,
        entries.isEmpty() ? 0 : y + ROW / 2 + 3,
        List.of(new Scene.Glyph("", false, figures)));
  }

  private static String meaning(NodeKind kind, Graph graph) {
    boolean citesRows =
        kind == NodeKind.RULE
            && graph.getNodes().stream()
                .flatMap(node -> node.getPlaces().stream())
                .anyMatch(place -> !place.getCell().isEmpty());
    return citesRows ? "row: rule" : meaning(kind, graph.getKind());
  }

  /** Empty for what explains itself. */
  public static String meaning(NodeKind kind, GraphKind diagram) {
    return switch (kind) {
      case ACTION -> "item";
      case AND, OR, NOT, RANGE, FEATURE -> "";
      case VARIABLE -> diagram == GraphKind.DATAFLOW ? "store" : "computed";
      case FUNCTION -> "function or package";
      case AND_NODE -> "and node";
      case OR_NODE -> "or node";
      case PRIMITIVE -> "action";
      case RULE -> "line: rule";
      case SECTION -> diagram == GraphKind.FLOW ? "section or group" : "";
      default -> kind.getLiteral();
    };
  }

  public static String meaning(EdgeKind kind, GraphKind diagram) {
    return switch (kind) {
      case AND, OR, NOT -> "operand of " + kind.getLiteral();
      case EXCLUSION -> "exclude each other";
      case IMPLICATION -> "implies";
      case DEPENDENCY -> diagram == GraphKind.DATAFLOW ? "" : "is used by";
      case MENTION -> diagram == GraphKind.FINDING ? "" : "edges of several kinds";
      case ABSENCE -> "must be absent";
      case DELETION -> "deletes";
      case CALL -> "calls";
      case CONSUMABLE, PERSISTENT -> kind.getLiteral() + " flow";
      case TEST_ARC -> diagram == GraphKind.DATAFLOW ? "reads and writes" : "tests";
      case OR_GROUP -> "or";
      case CONDITION -> "decides whether shown";
      case CHILD, ARC -> "";
      case MANDATORY, OPTIONAL, ALTERNATIVE, REQUIRES, EXCLUDES -> kind.getLiteral();
    };
  }

  public static String meaning(State state, GraphKind diagram) {
    return switch (state) {
      case ALWAYS -> diagram == GraphKind.FEATURES ? "core" : "always selected";
      case NEVER ->
          diagram == GraphKind.FEATURES
              ? "dead"
              : diagram == GraphKind.FLOW ? "never reached" : "never selected";
      case PROVED, FAILED, UNDECIDED, MARKED -> state.getLiteral();
      case PLAIN, WORKING -> "";
    };
  }

  private static List<Figure> sample(NodeLook look) {
    if (look == NodeLook.HEXAGON || look == NodeLook.NOTE) {
      Shape large = look.outline(new Rectangle2D.Double(-26, -14, 52, 28));
      Shape small = AffineTransform.getScaleInstance(0.43, 0.43).createTransformedShape(large);
      return List.of(new Figure.Outline(small, Palette.fill(look), Palette.INK, 1.2, look.dash()));
    }
    return Painter.shape(look, sampleBox(), Palette.fill(look), Palette.line(look), false);
  }

  private static Rectangle2D sampleBox() {
    return new Rectangle2D.Double(-11, -6, 22, 11);
  }

  private static List<Figure> sample(EdgeKind kind) {
    Point2D start = new Point2D.Double(-12, 0);
    if (kind == EdgeKind.OR_GROUP || kind == EdgeKind.ALTERNATIVE) {
      return List.of(
          Painter.arc(kind, start, new Point2D.Double(12, -8), new Point2D.Double(12, 8), 16),
          Figure.Outline.stroked(Shapes.polyline(12, -8, -12, 0, 12, 8), Palette.SOFT_INK, 1.2));
    }
    return Painter.line(kind, List.of(start, new Point2D.Double(14, 0)), Palette.line(kind), false);
  }
}
