package org.ruleproof.diagrams.drawing;

import java.util.Set;
import org.ruleproof.diagrams.graph.Element;

/**
 * What stands out in a picture, by ID.
 *
 * @param lit what is lit up; if there is any, the rest fades
 * @param selected what the reader has picked
 */
public record Emphasis(Set<String> lit, Set<String> selected) {
  public static final Emphasis NONE = new Emphasis(Set.of(), Set.of());

  public Emphasis {
    lit = Set.copyOf(lit);
    selected = Set.copyOf(selected);
  }

  boolean fades(Element element) {
    return !lit.isEmpty() && !lit.contains(element.getId()) && !selected.contains(element.getId());
  }

  /** The colour of the glow around an element, or {@link Palette#NONE}. */
  int glow(Element element) {
    if (selected.contains(element.getId())) {
      return 0x90C2F9;
    }
    return lit.contains(element.getId()) ? Palette.HIGHLIGHT : Palette.NONE;
  }
}
