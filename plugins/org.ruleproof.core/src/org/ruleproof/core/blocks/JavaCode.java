package org.ruleproof.core.blocks;

import java.util.List;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The functions that a user supplies from Java. */
@FunctionalInterface
public interface JavaCode {
  /** Supplies no function, and leaves an opaque value as its text. */
  JavaCode NONE =
      new JavaCode() {
        @Override
        public boolean isEmpty() {
          return true;
        }

        @Override
        public Value call(String name, List<Type> parameters, List<Value> arguments, Type result) {
          if (result instanceof Type.Opaque opaque
              && opaque.name().equals(name)
              && parameters.equals(List.of(Type.Basic.TEXT))) {
            return new Value.Foreign(opaque, arguments.get(0).display());
          }
          String problem =
              "`%s` has no body, and nothing supplies one: a function needs its jar in `--with`, and a stored table its `--database`";
          throw new Fault(Fault.Reason.EXTERNAL, problem.formatted(name));
        }
      };

  /** Calls the one that takes these arguments; faults if there is none, or it fails. */
  Value call(String name, List<Type> parameters, List<Value> arguments, Type result);

  /** Whether there is none at all. What needs one is then undecided, and not wrong. */
  default boolean isEmpty() {
    return false;
  }
}
