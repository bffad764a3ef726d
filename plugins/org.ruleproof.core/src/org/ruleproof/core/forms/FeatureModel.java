package org.ruleproof.core.forms;

import java.util.List;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.model.FeatureTree;
import org.ruleproof.core.forms.model.Form;

/**
 * A feature model as a block.
 *
 * @param leftOut an {@code undecided} for each constraint that the form lacks
 */
public record FeatureModel(FeatureTree tree, List<Finding> leftOut) implements FormBlock {
  public FeatureModel {
    leftOut = List.copyOf(leftOut);
  }

  @Override
  public Form form() {
    return tree.form();
  }

  @Override
  public List<Finding> quickFindings() {
    return leftOut;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return FormCheck.of(tree, options);
  }
}
