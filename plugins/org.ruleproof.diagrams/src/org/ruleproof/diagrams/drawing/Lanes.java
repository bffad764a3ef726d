package org.ruleproof.diagrams.drawing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Node;

/**
 * Routes the edges of a {@link ColumnLayout}. All edges from one node share a lane beside each
 * column that they touch, and a track above the columns; short runs get the inner lanes.
 */
final class Lanes {
  private static final double APART = 7;
  private static final double CLEARANCE = 12;
  private static final double BETWEEN_COLUMNS = 18;

  /** Edges leave a node this far below its middle, and arrive this far above it. */
  private static final double OFF_CENTRE = 4;

  /** The middle of a node's left side, from the top left of its column. */
  record Port(int column, double x, double y) {}

  private record Trunk(Node source, int column) {}

  private record Reach(double top, double bottom) {
    Reach and(Reach other) {
      return new Reach(Math.min(top, other.top), Math.max(bottom, other.bottom));
    }
  }

  private final Function<Node, Port> ports;
  private final Map<Trunk, Integer> lanes = new HashMap<>();
  private final Map<Node, Integer> tracks = new HashMap<>();
  private final double[] lefts;
  private final double top;

  Lanes(List<Edge> edges, Function<Node, Port> ports, double[] widths, double left, double top) {
    this.ports = ports;
    this.top = top;
    int[] counts = assign(reaches(edges), widths.length);
    lefts = new double[widths.length];
    double x = left;
    for (int column = 0; column < widths.length; column++) {
      lefts[column] = x + (counts[column] == 0 ? 0 : CLEARANCE + APART * counts[column]);
      x = lefts[column] + widths[column] + BETWEEN_COLUMNS;
    }
  }

  /** The top left of a column. */
  Point2D origin(int column) {
    return new Point2D.Double(
        lefts[column], top + (tracks.isEmpty() ? 0 : APART * (tracks.size() + 1)));
  }

  List<Point2D> route(Edge edge) {
    Node source = edge.getFrom();
    Port from = ports.apply(source);
    Port to = ports.apply(edge.getTo());
    Point2D start = point(from, OFF_CENTRE);
    Point2D end = point(to, -OFF_CENTRE);
    double out = lane(source, from.column);
    double in = lane(source, to.column);
    List<Point2D> points = new ArrayList<>(List.of(start, new Point2D.Double(out, start.getY())));
    if (from.column != to.column) {
      double track = top + APART * tracks.getOrDefault(source, 0);
      Collections.addAll(points, new Point2D.Double(out, track), new Point2D.Double(in, track));
    }
    Collections.addAll(points, new Point2D.Double(in, end.getY()), end);
    return List.copyOf(points);
  }

  private Map<Trunk, Reach> reaches(List<Edge> edges) {
    Map<Trunk, Reach> reaches = new LinkedHashMap<>();
    for (Edge edge : edges) {
      List<Port> ends = List.of(ports.apply(edge.getFrom()), ports.apply(edge.getTo()));
      boolean crosses = ends.get(0).column != ends.get(1).column;
      if (crosses) {
        tracks.putIfAbsent(edge.getFrom(), tracks.size());
      }
      for (Port end : ends) {
        reaches.merge(
            new Trunk(edge.getFrom(), end.column),
            new Reach(crosses ? -1 : end.y, end.y),
            Reach::and);
      }
    }
    return reaches;
  }

  /** Gives each trunk the innermost lane that is free, and tells how many each column has. */
  private int[] assign(Map<Trunk, Reach> reaches, int columns) {
    Map<List<Integer>, TreeMap<Double, Double>> taken = new HashMap<>();
    int[] counts = new int[columns];
    List<Map.Entry<Trunk, Reach>> trunks = new ArrayList<>(reaches.entrySet());
    trunks.sort(Comparator.comparingDouble(each -> each.getValue().bottom - each.getValue().top));
    for (Map.Entry<Trunk, Reach> each : trunks) {
      int column = each.getKey().column;
      Reach reach = each.getValue();
      for (int lane = 0; !lanes.containsKey(each.getKey()); lane++) {
        TreeMap<Double, Double> runs =
            taken.computeIfAbsent(List.of(column, lane), key -> new TreeMap<>());
        Map.Entry<Double, Double> above = runs.floorEntry(reach.bottom);
        if (above == null || above.getValue() < reach.top) {
          runs.put(reach.top, reach.bottom);
          lanes.put(each.getKey(), lane);
          counts[column] = Math.max(counts[column], lane + 1);
        }
      }
    }
    return counts;
  }

  private double lane(Node source, int column) {
    return lefts[column]
        - CLEARANCE
        - APART * (lanes.getOrDefault(new Trunk(source, column), 0) + 1);
  }

  private Point2D point(Port port, double lower) {
    Point2D origin = origin(port.column);
    return new Point2D.Double(origin.getX() + port.x, origin.getY() + port.y + lower);
  }
}
