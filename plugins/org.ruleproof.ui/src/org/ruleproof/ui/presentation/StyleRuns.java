package org.ruleproof.ui.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ruleproof.ide.presentation.Highlight;

/**
 * The coloured runs of a text, in order. They move with edits until the text has been read again.
 */
final class StyleRuns {
  private final List<Highlight> highlights;
  private final int[] starts;
  private final int[] ends;

  StyleRuns(List<Highlight> highlights) {
    this.highlights = highlights;
    starts = highlights.stream().mapToInt(Highlight::start).toArray();
    ends = highlights.stream().mapToInt(Highlight::end).toArray();
  }

  /** What is typed inside a run or at its end takes its colour. */
  void replace(int offset, int removed, int inserted) {
    for (int i = firstEndingAfter(offset - 1); i < ends.length; i++) {
      if (starts[i] >= offset) {
        starts[i] = Math.max(starts[i] - removed, offset) + inserted;
      }
      ends[i] = Math.max(ends[i] - removed, offset) + inserted;
    }
  }

  /** The runs that lie in a stretch, cut to fit it. */
  List<Highlight> within(int from, int to) {
    List<Highlight> found = new ArrayList<>();
    for (int i = firstEndingAfter(from); i < starts.length && starts[i] < to; i++) {
      Highlight run = highlights.get(i);
      if (starts[i] < ends[i]) {
        found.add(
            new Highlight(
                Math.max(starts[i], from), Math.min(ends[i], to), run.colour(), run.declaration()));
      }
    }
    return found;
  }

  private int firstEndingAfter(int offset) {
    int found = Arrays.binarySearch(ends, offset);
    int index = found >= 0 ? found : -found - 1;
    while (index < ends.length && ends[index] <= offset) {
      index++;
    }
    return index;
  }
}
