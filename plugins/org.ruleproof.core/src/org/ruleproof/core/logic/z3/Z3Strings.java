package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.logic.regex.Automaton;

/** Texts in Z3's theory of strings, which is exact, but takes seconds over a long one. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
record Z3Strings(Context z3, Z3Alphabet alphabet) implements Z3Texts {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u\\{([0-9a-fA-F]{1,5})}");

  Z3Strings(Context z3) {
    this(z3, new Z3Alphabet());
  }

  @Override
  public Sort sort() {
    return z3.getStringSort();
  }

  @Override
  public Expr constant(String text) {
    return z3.mkString(text.codePoints().mapToObj(this::escape).collect(Collectors.joining()));
  }

  @Override
  public Expr size(Expr text) {
    return z3.mkLength(text);
  }

  @Override
  public Expr concat(Expr first, Expr second) {
    return z3.mkConcat(new Expr[] {first, second});
  }

  @Override
  public Expr contains(Expr whole, Expr part) {
    return z3.mkContains(whole, part);
  }

  @Override
  public Expr substring(Expr text, Expr from, Expr to) {
    return z3.mkExtract(text, from, (Expr) z3.mkSub(to, from));
  }

  @Override
  public Expr matches(Expr text, Automaton pattern) {
    return z3.mkInRe(text, pattern.regex().accept(new Z3Regexes(z3, this)));
  }

  @Override
  public Expr lessOrEqual(Expr first, Expr second) {
    return z3.MkStringLe(first, second);
  }

  @Override
  public Function<Expr, String> reader(com.microsoft.z3.Model model) {
    return value ->
        ESCAPE
            .matcher(value.isString() ? value.getString() : "")
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(alphabet.fromZ3(Integer.parseInt(code.group(1), 16)))));
  }

  private String escape(int character) {
    return "\\u{" + Integer.toHexString(alphabet.toZ3(character)) + "}";
  }
}
