package org.ruleproof.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.api.internal.JavaValues;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.values.Value;

/**
 * Some variables of a package, compiled for running many times. It never prompts and keeps nothing,
 * so any number of threads may share it.
 */
public final class Calculation {
  private final RulePackage owner;
  private final org.ruleproof.core.equations.run.Calculation compiled;

  Calculation(RulePackage owner, List<Definition> wanted) {
    this.owner = owner;
    RuleFile file = owner.file();
    List<Input> inputs = owner.rules().inputs();
    compiled =
        new org.ruleproof.core.equations.run.Calculation(
            owner.rules(), inputs, wanted, file.functions(), file.budget());
  }

  /**
   * The values for these inputs, by name. An input that is not needed may be left out, or null.
   *
   * @throws IllegalArgumentException if a name or a value is wrong
   * @throws RuleException if the run fails, or needs an input that is left out
   */
  public Map<String, Object> apply(Map<String, ?> inputs) {
    Value[] results = RuleFile.worded(() -> compiled.apply(given(inputs)));
    if (results.length == 1) {
      Definition only = compiled.wanted().get(0);
      return Collections.singletonMap(only.name(), JavaValues.toJava(results[0], only.type()));
    }
    Map<String, Object> values = new LinkedHashMap<>(2 * results.length);
    for (int i = 0; i < results.length; i++) {
      Definition wanted = compiled.wanted().get(i);
      values.put(wanted.name(), JavaValues.toJava(results[i], wanted.type()));
    }
    return Collections.unmodifiableMap(values);
  }

  private Value[] given(Map<String, ?> inputs) {
    Value[] given = new Value[compiled.inputs().size()];
    int found = 0;
    for (int i = 0; i < given.length; i++) {
      Input input = compiled.inputs().get(i);
      Object object = inputs.get(input.name());
      given[i] = object == null ? Value.ABSENT : JavaValues.toValue(object, input.type());
      found += object == null ? 0 : 1;
    }
    if (found < inputs.size()) {
      // A misspelt name must not leave its input to the default.
      inputs.keySet().forEach(owner::input);
    }
    return given;
  }
}
