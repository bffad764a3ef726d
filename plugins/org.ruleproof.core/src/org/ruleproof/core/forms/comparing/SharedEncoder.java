package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;

/**
 * Encodes the expressions of two versions, so that those which are built alike over the same terms
 * are the same term, guesses and all, and need no question.
 */
final class SharedEncoder implements Encoding.Expressions {
  private final Encoder encoder;
  private final Fingerprints fingerprints;
  private final Map<List<Object>, Encoded> known = new HashMap<>();
  private final List<Term> returns = new ArrayList<>();

  SharedEncoder(Encoder.Faults faults, Fingerprints fingerprints, Budget budget) {
    this.encoder = new Encoder(new Terms(), faults, budget);
    this.fingerprints = fingerprints;
  }

  static SharedEncoder forForms(Budget budget) {
    return new SharedEncoder(Encoder.Faults.TOLERATED, new Fingerprints(), budget);
  }

  Terms terms() {
    return encoder.terms();
  }

  /** With every answer open. */
  Encoding encoding(Form form) {
    return Encoding.of(form, encoder, this);
  }

  @Override
  public Encoded encode(Expr expression, Encoder.Variables variables) {
    List<Object> key = List.of(expression.type(), fingerprints.of(expression, variables::of));
    Encoded encoded = known.get(key);
    if (encoded == null) {
      encoded = encoder.encode(expression, variables);
      if (calls(expression, function -> function.body() == null)) {
        // Java may fail or answer otherwise, so a call is known to agree only with its own text.
        Term returned = terms().flag("returns");
        returns.add(returned);
        encoded = new Encoded(encoded.has().and(returned), encoded.value());
      }
      known.put(key, encoded);
    }
    return encoded;
  }

  /** Asks a question, and prefers an example in which no function from Java fails. */
  Verdict check(Constraints constraints, Term goal, BitSet inForce) {
    if (!returns.isEmpty()
        && constraints.check(goal.and(terms().and(returns)), inForce)
            instanceof Verdict.Possible possible) {
      return possible;
    }
    return constraints.check(goal, inForce);
  }

  /** Why a run may not bear the solver out, to follow "could not decide whether ...:". */
  String doubt() {
    return returns.isEmpty()
        ? "the inputs that the solver found could not be confirmed by a run"
        : "it depends on an external function, of which the solver knows nothing";
  }

  static boolean calls(Expr expression, Predicate<Function> wanted) {
    return holds(
        expression, part -> part instanceof Expr.Call call && wanted.test(call.function()));
  }

  /** In the functions that it calls too. */
  static boolean holds(Expr expression, Predicate<Expr> wanted) {
    boolean[] found = {false};
    Exprs.walkThroughCalls(expression, part -> found[0] |= wanted.test(part));
    return found[0];
  }
}
