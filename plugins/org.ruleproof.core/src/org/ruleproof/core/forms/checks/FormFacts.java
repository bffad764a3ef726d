package org.ruleproof.core.forms.checks;

import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;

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

  /** Whether its condition is shown never to hold. */
  boolean neverApplies(Rule rule);

  /** True only if the solver's pass does not find it never selected. */
  boolean maySelect(Item item);

  /** Of a rule that this pass leaves open: true only if the solver's pass does not refute it. */
  boolean mayApply(Rule rule);

  /** Reports that what the question asks is impossible in a valid state. */
  void reportImpossible(Finding finding, StateQuery question);
}
