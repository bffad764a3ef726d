package org.ruleproof.core.forms;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/**
 * A form whose items are a tree of features, each at the slot of its place in the tree, after its
 * parent. Immutable.
 */
public final class FeatureModel implements FormBlock {
  private final Form form;
  private final int[] parents;
  private final BitSet mandatory;
  private final int firstDeletable;
  private final List<Finding> leftOut;

  /**
   * Makes a feature model.
   *
   * @param parents the slot of each feature's parent, or -1 for the root
   * @param firstDeletable the index from which the form's rules are lines under {@code constraints}
   * @param leftOut an {@code undecided} for each constraint that the form lacks
   */
  public FeatureModel(
      Form form, int[] parents, BitSet mandatory, int firstDeletable, List<Finding> leftOut) {
    this.form = form;
    this.parents = parents.clone();
    this.mandatory = (BitSet) mandatory.clone();
    this.firstDeletable = firstDeletable;
    this.leftOut = List.copyOf(leftOut);
  }

  @Override
  public String kind() {
    return form.kind();
  }

  @Override
  public String name() {
    return form.name();
  }

  @Override
  public Span place() {
    return form.place();
  }

  @Override
  public Form form() {
    return form;
  }

  /** Null for the root. */
  public @Nullable Item parent(Item feature) {
    int slot = parents[feature.slot()];
    return slot < 0 ? null : form.items().get(slot);
  }

  public boolean isMandatory(Item feature) {
    return mandatory.get(feature.slot());
  }

  int firstDeletable() {
    return firstDeletable;
  }

  @Override
  public List<Finding> leftOut() {
    return leftOut;
  }

  @Override
  public List<Finding> quickFindings() {
    return leftOut;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return FormCheck.of(this, options);
  }
}
