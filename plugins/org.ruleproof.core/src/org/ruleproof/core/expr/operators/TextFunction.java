package org.ruleproof.core.expr.operators;

import static org.ruleproof.core.expr.operators.Signature.gives;
import static org.ruleproof.core.values.Type.Basic.BOOLEAN;
import static org.ruleproof.core.values.Type.Basic.INTEGER;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.LetterCase;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.TextTerms;
import org.ruleproof.core.logic.regex.TextPattern;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** The functions that look inside a text. They work on code points, and know no locale. */
public enum TextFunction implements Builtin {
  SUBSTRING("substring", "a text and two positions", gives(TEXT, TEXT, INTEGER, INTEGER)) {
    @Override
    public Value apply(Value[] v) {
      PositionRange.check(v, "text");
      return TermSemantics.substring(v[0], ((Num) v[1]).minus(Num.ONE), (Num) v[2]);
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      PositionRange.check(t, context);
      return TextTerms.substring(t.get(0), t.get(1).plus(-1), t.get(2));
    }
  },

  UPPER("upper", "a text", gives(TEXT, TEXT)) {
    @Override
    public Value apply(Value[] v) {
      return LetterCase.UPPER.at(List.of(v));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return TextTerms.inCase(LetterCase.UPPER, t.get(0));
    }
  },

  LOWER("lower", "a text", gives(TEXT, TEXT)) {
    @Override
    public Value apply(Value[] v) {
      return LetterCase.LOWER.at(List.of(v));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      return TextTerms.inCase(LetterCase.LOWER, t.get(0));
    }
  },

  /** A pattern is converted from its text, and one that is computed may fail to be. */
  MATCHES("matches", "a text and a pattern, which is a text too", gives(BOOLEAN, TEXT, TEXT)) {
    @Override
    public Value apply(Value[] v) {
      return Value.of(pattern(v[1]).matches(v[0].display()));
    }

    @Override
    public Term encode(List<Term> t, Context context) {
      Terms terms = context.terms();
      Term source = t.get(1);
      Optional<Set<Term>> choices = Conversion.constantsIn(source);
      if (choices.isEmpty()) {
        // One that is known to be malformed gives the solver an example of the fault.
        context.failsWhen(
            Fault.Reason.BAD_CONVERSION, source.eq(terms.constant(new Value.Text("("), TEXT)));
        return context.uninterpreted(Fault.Reason.BAD_CONVERSION);
      }
      List<Term> cases = new ArrayList<>();
      for (Term choice : choices.get()) {
        try {
          Term matches =
              pattern(choice.value())
                  .automaton()
                  .map(automaton -> TextTerms.matches(t.get(0), automaton))
                  .orElseGet(() -> context.uninterpreted(null));
          cases.add(source.eq(choice).and(matches));
        } catch (Fault malformed) {
          context.failsWhen(malformed.reason(), source.eq(choice));
        }
      }
      return terms.or(cases);
    }
  };

  private final Signature signature;

  TextFunction(String symbol, String expects, Signature.Rule rule) {
    signature = new Signature(symbol, expects, rule);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static TextPattern pattern(Value source) {
    try {
      return TextPattern.of(source.display());
    } catch (BadValue bad) {
      throw new Fault(Fault.Reason.BAD_CONVERSION, bad.getMessage());
    }
  }
}
