package org.ruleproof.core.blocks;

import java.util.List;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The functions that a user supplies from Java. */
@FunctionalInterface
public interface JavaCode {
  /** Calls the one that takes these arguments; faults if there is none, or it fails. */
  Value call(String name, List<Type> parameters, List<Value> arguments, Type result);
}
