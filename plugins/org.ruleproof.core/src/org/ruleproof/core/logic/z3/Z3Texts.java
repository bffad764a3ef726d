package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ruleproof.core.logic.regex.Automaton;

/** How texts are put to Z3. */
@SuppressWarnings("rawtypes") // Z3's sorts are type parameters; ours are data.
interface Z3Texts {
  Sort sort();

  Expr constant(String text);

  Expr size(Expr text);

  Expr concat(Expr first, Expr second);

  Expr contains(Expr whole, Expr part);

  /** From one index up to another, counted from 0. */
  Expr substring(Expr text, Expr from, Expr to);

  Expr matches(Expr text, Automaton pattern);

  Expr lessOrEqual(Expr first, Expr second);

  /** Whether it has told Z3 a lemma that the model breaks, so that Z3 must be asked again. */
  default boolean refutes(Supplier<com.microsoft.z3.Model> model) {
    return false;
  }

  /** Reads the texts of one model. */
  Function<Expr, String> reader(com.microsoft.z3.Model model);
}
