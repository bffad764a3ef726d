package org.ruleproof.benchmarks.features;

import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ISolver;

/**
 * Dead and core features in the usual way. It finds one solution, and for each feature still in
 * doubt assumes its opposite: a failure fixes the feature, and a new solution clears every feature
 * that it flips. It prints the fixed literals.
 */
public final class PlainSat4jLoop {
  private PlainSat4jLoop() {}

  public static void main(String[] arguments) throws Exception {
    ISolver solver = SolverFactory.newDefault();
    new DimacsReader(solver).parseInstance(arguments[0]);
    if (!solver.isSatisfiable()) {
      throw new IllegalStateException("the model is inconsistent");
    }
    int[] inDoubt = new int[solver.nVars() + 1];
    for (int literal : solver.model()) {
      inDoubt[Math.abs(literal)] = literal;
    }
    StringBuilder fixed = new StringBuilder();
    for (int literal : inDoubt) {
      if (literal != 0 && solver.isSatisfiable(new VecInt(new int[] {-literal}))) {
        for (int other : solver.model()) {
          if (inDoubt[Math.abs(other)] == -other) {
            inDoubt[Math.abs(other)] = 0;
          }
        }
      } else if (literal != 0) {
        solver.addClause(new VecInt(new int[] {literal}));
        fixed.append(literal).append('\n');
      }
    }
    System.out.print(fixed);
  }
}
