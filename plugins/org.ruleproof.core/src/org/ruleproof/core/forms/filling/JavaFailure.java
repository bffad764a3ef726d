package org.ruleproof.core.forms.filling;

import org.ruleproof.core.expr.Fault;
import org.ruleproof.core.expr.Function;

/**
 * An external function is missing or has failed. A form must not pass that off as a missing value.
 */
public final class JavaFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  JavaFailure(Function function, Fault fault) {
    super(function.place() + ": " + fault.getMessage(), null, false, false);
  }
}
