package org.ruleproof.core.associons.run;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Workers;

/** What the statements of one run share. */
record RunContext(
    Store store,
    Workers workers,
    RunSettings settings,
    @Nullable History history,
    SplittableRandom random) {
  Budget budget() {
    return settings.budget();
  }
}
