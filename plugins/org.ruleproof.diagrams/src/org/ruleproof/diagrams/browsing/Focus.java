package org.ruleproof.diagrams.browsing;

import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** What the reader is pointing at. */
public sealed interface Focus {
  Focus NOTHING = new Nothing();

  /** Nothing at all. */
  record Nothing() implements Focus {}

  /** The editor's caret. */
  record Caret(Span place) implements Focus {}

  /** A finding, whose causes light up. */
  record OnFinding(Finding finding) implements Focus {}

  /**
   * A node or an edge of the picture.
   *
   * @param travel whether a large graph is to be redrawn around it
   */
  record OnElement(String id, boolean travel) implements Focus {}

  /**
   * The nodes whose text contains some text.
   *
   * @param turn which of them is selected, counting round and round
   */
  record Search(String text, int turn) implements Focus {}
}
