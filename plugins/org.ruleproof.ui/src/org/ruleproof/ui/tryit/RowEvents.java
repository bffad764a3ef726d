package org.ruleproof.ui.tryit;

import java.util.function.UnaryOperator;
import org.ruleproof.ide.trial.TrialAnswers;
import org.ruleproof.ide.trial.TrialRow;

/** What the widgets of a row ask of the page. */
interface RowEvents extends ReasonTip.Reasons<String> {
  void change(UnaryOperator<TrialAnswers> change);

  /** Adds an entry, and goes to its first question. */
  void add(TrialRow button);

  /** Collapses a section, or expands it. */
  void toggle(String key);

  /** The widgets of a row need more room, or less. */
  void resized();
}
