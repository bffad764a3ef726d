package org.ruleproof.core.forms.comparing;

import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;

/** A block that has its own way to say how it differs from an older version. */
public interface Revised {
  /** It may leave an older version of another kind to {@link FormDiff}. */
  Difference since(FormBlock older, Budget budget);
}
