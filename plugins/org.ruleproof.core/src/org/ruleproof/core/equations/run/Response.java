package org.ruleproof.core.equations.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.values.Value;

/** Where a request stands: the two entries that the paper's compute task calls. */
public sealed interface Response {
  /** The request waits for this input. */
  record Prompt(Input input) implements Response {}

  /** The values that were asked for, in that order. */
  record Result(Map<String, Value> values) implements Response {
    public Result {
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
  }
}
