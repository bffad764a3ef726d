package org.ruleproof.diagrams.atlas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/**
 * The text of an element in Sirius, and the room that it needs there.
 *
 * @param widths of a line of text in the font that Sirius uses, in pixels
 */
public record Captions(ToDoubleFunction<String> widths, double lineHeight) {
  /** An icon before a text, with the space around it. */
  static final double ICON = 26;

  /** Kept free of text for the decorators, so that a finding changes no size. */
  private static final double DECORATOR = 15;

  /** Sirius keeps the decorators this far inside a node that has a dot, a ring or an arc. */
  private static final double RIM = 8;

  /** Two decorators need this much, or Sirius merges them into one that says nothing. */
  private static final double LEAST_HEIGHT = 28;

  public static String of(Element element) {
    return String.join("\n", lines(element));
  }

  /** What stands above a picture: its heading and its note. */
  public static String of(Graph graph) {
    return (graph.getHeading() + "\n" + graph.getNote()).strip();
  }

  /** Of a frame, that of its title. */
  public NodeLook.Size size(Node node) {
    List<String> lines = lines(node);
    double width = lines.stream().mapToDouble(widths).max().orElse(0);
    if (Graphs.isFolded(node) && node.getAlarm() == Alarm.NONE) {
      width = Math.max(width, widths.applyAsDouble(node.getSummary() + ", 1 finding"));
    }
    boolean isHeavy = Graphs.isFolded(node) || Stencil.of(node) == Stencil.HEAVY_BOX;
    double height = Math.max(LEAST_HEIGHT, lineHeight * lines.size() + (isHeavy ? 12 : 8));
    if (node.eContainer() instanceof Graph graph && graph.getKind() == GraphKind.FEATURES) {
      return whole((Graphs.isFolded(node) ? ICON : 0) + width + 2 * (DECORATOR + RIM), height);
    }
    return switch (Stencil.of(node)) {
      case ELLIPSE ->
          node.getKind() == NodeKind.BUBBLE
              ? whole(Math.max(90, width + 3 * DECORATOR), Math.max(90, height))
              : whole((lines.size() > 1 ? 1.2 : 1) * width + 2 * DECORATOR, 1.15 * height);
      case LOZENGE -> whole(1.5 * width + 2 * DECORATOR, 1.6 * height);
      case TRIANGLE -> whole(64, 50);
      case BOX, HEAVY_BOX, DASHED_BOX -> whole(width + 2 * DECORATOR, height);

      case CARD, FRAME -> whole(ICON + width + DECORATOR, height);
    };
  }

  /** The height of a text that Sirius breaks between words to fit a width. */
  double height(String text, double width) {
    int lines = 0;
    for (String paragraph : text.lines().toList()) {
      double filled = 0;
      lines++;
      for (String word : paragraph.split(" ", -1)) {
        double needed = widths.applyAsDouble(word + " ");
        if (filled > 0 && filled + needed > width) {
          lines++;
          filled = 0;
        }
        lines += (int) (needed / width);
        filled += needed % width;
      }
    }
    return lines * lineHeight;
  }

  private static List<String> lines(Element element) {
    List<String> lines =
        new ArrayList<>(LabelLayout.lines(element).stream().map(LabelLayout.Line::text).toList());
    if (element instanceof Node node && node.getHidden() > 0 && !lines.isEmpty()) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "  (+" + node.getHidden() + ")");
    }
    if (element instanceof Node node && Stencil.of(node) == Stencil.TRIANGLE) {
      // Sirius centres the text, and a triangle has room only near its base.
      lines.add(0, " ");
    }
    return lines;
  }

  private static NodeLook.Size whole(double width, double height) {
    return new NodeLook.Size(Math.ceil(width), Math.ceil(height));
  }
}
