package org.ruleproof.core.forms.run;

import java.util.List;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.JavaEnvironment;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Value;

/**
 * An external function is missing or has failed. A form must not pass that off as a missing value.
 */
public final class JavaFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private JavaFailure(Function function, Fault fault) {
    super(function.place() + ": " + fault.getMessage(), null, false, false);
  }

  /** Calls Java, and throws one of these for each fault. */
  public static Environment raisedBy(JavaCode java) {
    return new JavaEnvironment() {
      @Override
      public JavaCode java() {
        return java;
      }

      @Override
      public Value external(Function function, List<Value> arguments) {
        try {
          return JavaEnvironment.super.external(
              function, arguments.stream().map(this::converted).toList());
        } catch (Fault fault) {
          throw new JavaFailure(function, fault);
        }
      }
    };
  }
}
