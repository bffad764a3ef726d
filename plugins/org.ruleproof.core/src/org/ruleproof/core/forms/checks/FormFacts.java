package org.ruleproof.core.forms.checks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;

/**
 * What a pass knows of the valid states of a form. The checks that several passes make read only
 * this, so that all word and place a finding alike.
 */
interface FormFacts {
  Form form();

  /** Whether it is shown never to be selected, or never to be unselected. */
  boolean isNever(Item item, boolean selected);

  /** Whether a feature is shown never to be unselected while its parent is selected. */
  boolean follows(Item feature, Item parent);

  /** Whether that is shown of every instance of an item. */
  default boolean areNever(List<Item> instances, boolean selected) {
    return instances.stream().allMatch(item -> isNever(item, selected));
  }

  /** Whether no instance of a rule is ever in force, as far as is shown. */
  boolean neverApplies(List<Rule> instances);

  /** Whether every instance of a section that has a condition is shown to be always hidden. */
  boolean areNeverShown(List<Section> instances);

  /** True only if the solver's pass does not find it always hidden. No section is always shown. */
  boolean mayShow(@Nullable Section section);

  /** True only if the solver's pass does not find it never selected. */
  boolean maySelect(Item item);

  /** Of a rule that this pass leaves open: true only if the solver's pass does not refute it. */
  boolean mayApply(Rule rule);

  /** Reports that what the question asks is impossible in a valid state. */
  void reportImpossible(Finding finding, StateQuery question);
}
