package org.ruleproof.ide.comparing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.findings.Span;

/**
 * How a block of the new file stands to its counterpart in the old one.
 *
 * @param title its name, or empty where it is about the whole file
 * @param summary the relation in words
 */
public record BlockComparison(String title, Relation relation, String summary, List<Item> items) {
  /**
   * A difference, or something that stood in the way of finding them.
   *
   * @param example the sentence that gives the answers which show it, or empty
   */
  public record Item(String sentence, String example, List<Citation> places) {}

  /**
   * A place that bears on an item.
   *
   * @param label such as "old, line 3"
   * @param place null if it lies in a revision, which no editor can show
   */
  public record Citation(String label, String text, @Nullable Span place) {}
}
