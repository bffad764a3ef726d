package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Z3Exception;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Texts in Z3's theory of strings, which is exact, but takes seconds over a long one. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
record Z3Strings(Context z3) implements Z3Texts {
  private static final int LAST_CHARACTER = 0x2FFFF;
  private static final Pattern ESCAPE = Pattern.compile("\\\\u\\{([0-9a-fA-F]{1,5})}");

  @Override
  public Sort sort() {
    return z3.getStringSort();
  }

  @Override
  public Expr constant(String text) {
    return z3.mkString(text.codePoints().mapToObj(Z3Strings::escape).collect(Collectors.joining()));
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
  public Expr lessOrEqual(Expr first, Expr second) {
    return z3.MkStringLe(first, second);
  }

  @Override
  public boolean isLoose() {
    return false;
  }

  @Override
  public Function<Expr, String> reader(com.microsoft.z3.Model model) {
    return value ->
        ESCAPE
            .matcher(value.isString() ? value.getString() : "")
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static String escape(int character) {
    if (character > LAST_CHARACTER) {
      throw new Z3Exception("it has no character U+" + Integer.toHexString(character));
    }
    return "\\u{" + Integer.toHexString(character) + "}";
  }
}
