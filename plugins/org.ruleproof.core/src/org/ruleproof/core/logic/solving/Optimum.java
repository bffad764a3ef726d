package org.ruleproof.core.logic.solving;

import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;

/** How large an objective can be, where some model is known to meet the conditions. */
public sealed interface Optimum {
  /** The best that was found. */
  Model model();

  /** No model is better. Those that are as good are just those that meet the condition. */
  record Reached(Model model, Term asGood) implements Optimum {}

  /** Models come as close to the bound (the supremum) as one likes, and none reaches it. */
  record Approached(Model model, Num bound) implements Optimum {}

  /** Models pass every bound. */
  record Unlimited(Model model) implements Optimum {}

  /** Whether there is a better model stays open, for a reason that can be shown to the user. */
  record Unproved(Model model, String reason) implements Optimum {}
}
