package org.ruleproof.diagrams.drawing;

/** A picture that stands alone: with a heading above it, and its legend and a note below. */
public final class Page {
  /** What is left for the picture of a page of 1600 by 1200, when all else is at its longest. */
  public static final Room ROOM = new Room(1600, 980, false);

  private static final double NARROWEST = 560;

  private Page() {}

  /** The heading and the note may be empty. */
  public static Scene of(String heading, Scene picture, Legend legend, String note) {
    double width = Math.max(NARROWEST, picture.width());
    return Scene.stack(
        picture.title(),
        Scene.paragraph(heading, 15, Palette.INK, width, 3),
        picture,
        legend.scene(width),
        Scene.paragraph(note, LabelLayout.SMALL + 1, Palette.SOFT_INK, width, 3));
  }
}
