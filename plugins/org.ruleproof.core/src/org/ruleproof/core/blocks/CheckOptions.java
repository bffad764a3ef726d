package org.ruleproof.core.blocks;

import org.ruleproof.core.limits.Budget;

/**
 * How to check.
 *
 * @param explainInfos whether to find the causes of infos in imported models too, which may have
 *     thousands
 * @param java what examples and counterexamples call for a function with no body
 */
public record CheckOptions(Budget budget, boolean explainInfos, JavaCode java) {
  public static final CheckOptions STANDARD = new CheckOptions(Budget.STANDARD, false);

  public CheckOptions(Budget budget, boolean explainInfos) {
    this(budget, explainInfos, JavaCode.NONE);
  }
}
