package org.ruleproof.core.blocks;

import org.ruleproof.core.limits.Budget;

/**
 * How to check.
 *
 * @param explainInfos whether to find the causes of infos in imported models too, which may have
 *     thousands
 */
public record CheckOptions(Budget budget, boolean explainInfos) {
  public static final CheckOptions STANDARD = new CheckOptions(Budget.STANDARD, false);
}
