package org.ruleproof.core.expr.evaluation;

import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Value;

/** Where a {@link Machine} stopped. */
public sealed interface MachineResult {
  /** It finished. */
  record Done(Value value) implements MachineResult {}

  /** It needs an input. Once the environment has that, running again carries on. */
  record Waiting(Variable input) implements MachineResult {}

  /** It met a fault that the environment does not tolerate. */
  record Failed(Fault fault) implements MachineResult {}
}
