package org.ruleproof.core.forms.groups;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/**
 * Answers to a form, and what is expected of them.
 *
 * @param answers by the whole names of their items
 * @param valid the local name by which an expectation asks whether no rule is violated
 */
public record FormExample(
    String title, Map<String, Value> answers, List<Claim> expectations, Binding valid, Span place) {
  public FormExample {
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
    expectations = List.copyOf(expectations);
  }
}
