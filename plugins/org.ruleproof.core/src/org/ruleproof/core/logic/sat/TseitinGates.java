package org.ruleproof.core.logic.sat;

import java.util.Arrays;
import java.util.function.Predicate;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Value;

/** Writes Boolean gates as clauses (Tseitin). A literal is a variable from 1, or its negative. */
public abstract class TseitinGates {
  /** A new variable. */
  protected abstract int fresh();

  /** A clause that defines a gate or a cut. */
  protected abstract void clause(int... literals);

  /** A clause of the condition that is being added. */
  protected void require(int... literals) {
    clause(literals);
  }

  /** A new variable for a condition that has no parts which clauses can express. */
  protected int flag(Term atom) {
    return fresh();
  }

  /** A new variable that says whether a variable has one of the values below a cut. */
  protected int cut(Term variable, Predicate<Value> isBelow) {
    return fresh();
  }

  /** A text that a variable is compared with has been given its place among the cuts. */
  protected void numbered(Term variable, Value text) {}

  protected int and(int... inputs) {
    int output = fresh();
    int[] converse = new int[inputs.length + 1];
    for (int i = 0; i < inputs.length; i++) {
      clause(-output, inputs[i]);
      converse[i] = -inputs[i];
    }
    converse[inputs.length] = output;
    clause(converse);
    return output;
  }

  int or(int... inputs) {
    return -and(negated(inputs));
  }

  protected int pick(int condition, int then, int otherwise) {
    int output = fresh();
    clause(-condition, -then, output);
    clause(-condition, then, -output);
    clause(condition, -otherwise, output);
    clause(condition, otherwise, -output);
    return output;
  }

  /** A sequential counter, for a bound from 0 to one less than the number of inputs. */
  protected int atMost(int bound, int[] inputs) {
    if (bound > inputs.length / 2) {
      return -atMost(inputs.length - bound - 1, negated(inputs));
    }
    // more[j] says that more than j of the inputs so far are true.
    int[] more = new int[bound + 1];
    for (int i = 0; i < inputs.length; i++) {
      for (int j = Math.min(i, bound); j >= 0; j--) {
        int reached = j == 0 ? inputs[i] : and(more[j - 1], inputs[i]);
        more[j] = j == i ? reached : or(more[j], reached);
      }
    }
    return -more[bound];
  }

  protected static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    Arrays.setAll(negated, i -> -literals[i]);
    return negated;
  }
}
