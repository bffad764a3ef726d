package org.ruleproof.ui.tryit;

import org.ruleproof.ide.trial.TrialRow;

/**
 * What takes the answer to a question. Each control that does holds the answer's key as its data.
 */
interface AnswerControl {
  void show(TrialRow row);

  boolean setFocus();
}
