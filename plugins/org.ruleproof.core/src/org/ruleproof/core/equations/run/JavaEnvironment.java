package org.ruleproof.core.equations.run;

import org.ruleproof.core.blocks.JavaCode;

/** The name under which the Try it view knows {@code NO_JAVA}. */
public final class JavaEnvironment {
  public static final JavaCode NO_JAVA = org.ruleproof.core.expr.evaluation.JavaEnvironment.NO_JAVA;

  private JavaEnvironment() {}
}
