package org.ruleproof.diagrams.browsing;

import org.ruleproof.core.findings.Span;

/** What the reader is pointing at. */
public sealed interface Focus {
  Focus NOTHING = new Nothing();

  /** Nothing at all. */
  record Nothing() implements Focus {}

  /** The editor's caret. */
  record Caret(Span place) implements Focus {}

  /** A node, an edge or a folded box of the picture. */
  record OnElement(String id) implements Focus {}

  /**
   * The nodes whose text contains some text.
   *
   * @param turn which of them is selected, counting round and round
   */
  record Search(String text, int turn) implements Focus {}
}
