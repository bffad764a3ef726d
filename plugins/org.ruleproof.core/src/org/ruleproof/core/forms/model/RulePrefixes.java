package org.ruleproof.core.forms.model;

/**
 * Where a stage's rules lie among those of its form, as numbers of rules from the first.
 *
 * @param above the definitions, and the rules of the stages above
 * @param offered those, and the rules that withhold some of its choices
 * @param answered those, and the rest of its own
 */
public record RulePrefixes(int above, int offered, int answered) {
  /** The same, behind so many more rules. */
  public RulePrefixes after(int rules) {
    return new RulePrefixes(above + rules, offered + rules, answered + rules);
  }
}
