package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.BOOLEAN;
import static org.ruleproof.core.values.Type.Basic.INTEGER;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** The Boolean operators that evaluate all their operands. */
public enum Logic implements Builtin {
  NOT("not", "a condition", gives(BOOLEAN, BOOLEAN)) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(v[0] == Value.FALSE);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return t.get(0).not();
    }
  },

  /** How many operands are true: {@code count(menu)} applies it to the options. */
  COUNT(
      "count", "conditions", types -> types.stream().allMatch(BOOLEAN::accepts) ? INTEGER : null) {
    @Override
    public Value apply(Value[] v) {
      return Num.of(Collections.frequency(Arrays.asList(v), Value.TRUE));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return context.terms().count(t);
    }
  };

  private final Signature signature;

  Logic(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }
}
