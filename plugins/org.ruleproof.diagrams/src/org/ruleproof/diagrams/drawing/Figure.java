package org.ruleproof.diagrams.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** Something to paint. Colours are those of {@link Palette}. */
public sealed interface Figure {
  Figure moved(double right, double down);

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
    @Override
    public Figure moved(double right, double down) {
      Shape moved = AffineTransform.getTranslateInstance(right, down).createTransformedShape(shape);
      return new Outline(moved, fill, line, thickness, dash);
    }

    static Outline filled(Shape shape, int fill) {
      return new Outline(shape, fill, Palette.NONE, 0, Dash.SOLID);
    }

    static Outline stroked(Shape shape, int line, double thickness) {
      return new Outline(shape, Palette.NONE, line, thickness, Dash.SOLID);
    }
  }

  /**
   * One line of text, in letters {@code size} high, whose middle is at the height {@code y}.
   *
   * @param centred whether {@code x} is its middle, or else its left end
   */
  record Text(String text, double x, double y, int size, int colour, boolean centred)
      implements Figure {
    Text(String text, double x, double y, int size, int colour) {
      this(text, x, y, size, colour, true);
    }

    @Override
    public Figure moved(double right, double down) {
      return new Text(text, x + right, y + down, size, colour, centred);
    }

    /** The room that the layout left for it. */
    public double width() {
      return LabelLayout.width(text, size);
    }
  }
}
