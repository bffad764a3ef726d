package org.ruleproof.core.forms.encoding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;

/**
 * What an {@link Encoding} leaves loose, so that a proof shows which definitions it needs. Each
 * let, {@code shown if} and equation holds only while its switch is on, and otherwise says nothing.
 *
 * @param horizon how many links of a chain of definitions are encoded
 * @param beyond the variables that lay further down, and so may be anything
 */
record Relaxation(int horizon, Map<Cause, Term> switches, List<Variable> beyond) {
  /** With no switch yet, and nothing beyond. */
  Relaxation(int horizon) {
    this(horizon, new LinkedHashMap<>(), new ArrayList<>());
  }

  Term switchOf(Cause definition, Terms terms) {
    return switches.computeIfAbsent(definition, cause -> terms.flag("switch"));
  }
}
