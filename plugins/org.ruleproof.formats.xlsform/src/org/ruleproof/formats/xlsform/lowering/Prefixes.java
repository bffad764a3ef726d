package org.ruleproof.formats.xlsform.lowering;

/**
 * Where a row's rules lie among those of the form, as numbers of rules from the first.
 *
 * @param above the definitions, and the rules of the rows above
 * @param offered those, and its choice filter
 * @param answered those, its constraint and its {@code required}
 */
public record Prefixes(int above, int offered, int answered) {
  Prefixes after(int definitions) {
    return new Prefixes(above + definitions, offered + definitions, answered + definitions);
  }
}
