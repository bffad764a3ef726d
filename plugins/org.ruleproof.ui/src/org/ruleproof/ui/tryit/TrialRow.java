package org.ruleproof.ui.tryit;

import org.jspecify.annotations.Nullable;

/**
 * A field, and how it stands with the answers so far.
 *
 * @param computed the value that the rules give it, in place of an answer; or null
 * @param note a few words to show under it, or empty
 */
record TrialRow(TrialField field, Standing standing, @Nullable String computed, String note) {
  enum Standing {
    OPEN,
    /** It has to be answered, and has not been. */
    NEEDED,
    /** No answer to it can go with the others. */
    IMPOSSIBLE,
    WRONG
  }

  static TrialRow open(TrialField field) {
    return new TrialRow(field, Standing.OPEN, null, "");
  }

  TrialRow with(Standing changed, String why) {
    return new TrialRow(field, changed, computed, why);
  }

  TrialRow computing(String value) {
    return new TrialRow(field, standing, value, note);
  }
}
