package org.ruleproof.core.forms;

import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.checks.FastPass;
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
    return Stream.concat(leftOut.stream(), FastPass.of(tree).stream()).toList();
  }

  @Override
  public List<Finding> basicFindings() {
    return leftOut;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return FormCheck.of(tree, options);
  }
}
