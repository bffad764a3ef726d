package org.ruleproof.core.equations;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/** Values for some inputs, and what is expected of them. */
public record Example(
    String title, Map<Input, Value> settings, List<Claim> expectations, Span place) {
  public Example {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    expectations = List.copyOf(expectations);
  }
}
