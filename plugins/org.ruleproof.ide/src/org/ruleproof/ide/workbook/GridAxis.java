package org.ruleproof.ide.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Which rows, or which columns, of a grid are in sight. They count from 0, and scroll by whole
 * ones. The pinned one stays at the edge once it has reached it, over the one that is there.
 *
 * @param pinned -1 for none
 * @param size of each, in pixels
 * @param room the pixels that they share
 * @param first the one at the edge
 */
public record GridAxis(int count, int pinned, IntUnaryOperator size, int room, int first) {
  /** A row or column in sight, with its pixels. */
  public record Band(int index, int start, int size) {
    public int end() {
      return start + size;
    }
  }

  /** The last may be cut off. */
  public List<Band> visible() {
    List<Band> bands = new ArrayList<>();
    int start = 0;
    for (int i = first; i < count && start < room; i++) {
      int index = i == first && pinned >= 0 && pinned < first ? pinned : i;
      bands.add(new Band(index, start, size.applyAsInt(index)));
      start += size.applyAsInt(index);
    }
    return bands;
  }

  public Optional<Band> at(int pixel) {
    return visible().stream().filter(band -> band.start <= pixel && pixel < band.end()).findAny();
  }

  public Optional<Band> band(int index) {
    return visible().stream().filter(band -> band.index == index).findAny();
  }

  /** It goes no further than it takes to show the last. */
  public GridAxis scrolledTo(int index) {
    return from(Math.max(0, Math.min(index, lastFirst())));
  }

  /** Scrolled as little as shows the whole of one, or else its start. */
  public GridAxis revealing(int index) {
    int wanted = Math.max(0, Math.min(index, count - 1));
    if (shows(wanted)) {
      return this;
    }
    return from(wanted <= first ? leading(wanted) : trailing(wanted));
  }

  /** The furthest that it scrolls. */
  public int lastFirst() {
    return trailing(count - 1);
  }

  private int leading(int index) {
    return pinned >= 0 && pinned < index ? index - 1 : index;
  }

  private int trailing(int index) {
    int least = leading(index);
    while (least > 0 && from(least - 1).shows(index)) {
      least--;
    }
    return least;
  }

  private boolean shows(int index) {
    return band(index).filter(band -> band.end() <= room).isPresent();
  }

  private GridAxis from(int index) {
    return new GridAxis(count, pinned, size, room, index);
  }
}
