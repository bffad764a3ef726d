package org.ruleproof.ui.tryit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;

/**
 * All that the view shows of a block.
 *
 * @param summary how things stand as a whole, a line for each entry
 */
record TrialSheet(String title, List<TrialRow> rows, List<String> summary) {
  static TrialSheet saying(String message) {
    return new TrialSheet("", List.of(), List.of(message));
  }

  /** Whether blocks of this kind can be filled in. */
  static boolean suits(@Nullable Block block) {
    return block instanceof EquationPackage || block instanceof FormBlock;
  }

  /**
   * Slow. The answers are as typed, by name; those that the block has no use for are passed over.
   * While the block has an error, the rows of its last sheet stay.
   */
  static TrialSheet of(
      Document.Part part, TrialSheet last, Map<String, String> answers, Budget budget) {
    if (!part.blockers().isEmpty()) {
      String error = "Waiting until this is fixed: " + part.blockers().get(0).message();
      return new TrialSheet(last.title(), last.rows(), List.of(error));
    }
    if (part.block() instanceof FormBlock block) {
      return new FormTrial(block, answers, budget).sheet();
    }
    if (part.block() instanceof EquationPackage rules) {
      return new PackageTrial(rules, answers, budget).sheet();
    }
    return saying(
        "Forms and packages can be filled in here. To run `"
            + part.name()
            + "`, choose Run As > Rules.");
  }
}
