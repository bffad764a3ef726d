package org.ruleproof.diagrams.drawing;

import java.awt.Shape;

/** Something to paint. Colours are those of {@link Palette}. */
public sealed interface Figure {
  /** How a line is broken: the lengths of its dashes and gaps. */
  enum Dash {
    SOLID(),
    DASHED(6, 4),
    DOTTED(2, 3);

    private final int[] pattern;

    Dash(int... pattern) {
      this.pattern = pattern;
    }

    public int[] pattern() {
      return pattern.clone();
    }
  }

  /** A shape, filled and then stroked. */
  record Outline(Shape shape, int fill, int line, double thickness, Dash dash) implements Figure {
    static Outline filled(Shape shape, int fill) {
      return new Outline(shape, fill, Palette.NONE, 0, Dash.SOLID);
    }

    static Outline stroked(Shape shape, int line, double thickness) {
      return new Outline(shape, Palette.NONE, line, thickness, Dash.SOLID);
    }
  }

  /** One line of text, centred on a point, in letters {@code size} high. */
  record Text(String text, double x, double y, int size, int colour) implements Figure {
    /** The room that the layout left for it. */
    public double width() {
      return LabelLayout.width(text, size);
    }
  }
}
