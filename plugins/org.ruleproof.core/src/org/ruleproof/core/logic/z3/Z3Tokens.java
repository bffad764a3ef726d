package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Sort;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.LetterCase;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.regex.Automaton;
import org.ruleproof.core.values.Type;

/**
 * Texts as numbered tokens that have a size. That is exact, and quick, for equality and sizes,
 * which is all that most rules ask. What looks inside a text is left uninterpreted, but for
 * patterns, which have a {@link PatternTheory}.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class Z3Tokens implements Z3Texts {
  private static final BigInteger LONGEST = BigInteger.valueOf(1_000_000);

  private final Context z3;
  private final Consumer<BoolExpr> axioms;
  private final FuncDecl sizeOf;
  private final Map<String, Expr> constants = new LinkedHashMap<>();
  private final Set<Expr> measured = new LinkedHashSet<>();
  private final PatternTheory patterns;

  Z3Tokens(Context z3, Consumer<BoolExpr> axioms) {
    this.z3 = z3;
    this.axioms = axioms;
    sizeOf = z3.mkFuncDecl("size", z3.getIntSort(), z3.getIntSort());
    patterns = new PatternTheory(z3, this, axioms);
  }

  @Override
  public Sort sort() {
    return z3.getIntSort();
  }

  @Override
  public Expr constant(String text) {
    Expr token = constants.get(text);
    if (token == null) {
      token = z3.mkInt(constants.size());
      constants.put(text, token);
      axioms.accept(z3.mkEq(sizeOf.apply(token), z3.mkInt(text.codePointCount(0, text.length()))));
      patterns.settle(text);
    }
    return token;
  }

  Map<String, Expr> constants() {
    return Collections.unmodifiableMap(constants);
  }

  @Override
  public Expr size(Expr text) {
    Expr size = sizeOf.apply(text);
    if (measured.add(text)) {
      axioms.accept(z3.mkOr(z3.mkEq(text, constant("")), z3.mkGt(size, z3.mkInt(0))));
    }
    return size;
  }

  @Override
  public Expr concat(Expr first, Expr second) {
    Expr joined = uninterpreted("concat", sort(), first, second);
    axioms.accept(z3.mkEq(size(joined), z3.mkAdd(size(first), size(second))));
    return joined;
  }

  @Override
  public Expr contains(Expr whole, Expr part) {
    return uninterpreted("contains", z3.getBoolSort(), whole, part);
  }

  @Override
  public Expr substring(Expr text, Expr from, Expr to) {
    return uninterpreted("substring", sort(), text, from, to);
  }

  @Override
  public Expr matches(Expr text, Automaton pattern) {
    size(text);
    return patterns.matches(text, pattern);
  }

  @Override
  public boolean refutes(Supplier<com.microsoft.z3.Model> model) {
    return patterns.refutes(model);
  }

  @Override
  public Expr lessOrEqual(Expr first, Expr second) {
    return uninterpreted("precedes", z3.getBoolSort(), first, second);
  }

  private Expr uninterpreted(String name, Sort result, Expr... operands) {
    Sort[] domain = Collections.nCopies(operands.length, sort()).toArray(Sort[]::new);
    return z3.mkFuncDecl(name, domain, result).apply(operands);
  }

  /** Whether tokens say all that strings would of a term, its operands aside. */
  static boolean areEnoughFor(Term term) {
    return switch (term.kind()) {
      case CONCAT, CONTAINS, LESS_OR_EQUAL -> term.operand(0).type() != Type.Basic.TEXT;
      case SUBSTRING, MATCHES -> false;
      default -> LetterCase.changedBy(term) == null;
    };
  }

  @Override
  public Function<Expr, String> reader(com.microsoft.z3.Model model) {
    Map<Expr, String> texts = patterns.textsIn(model);
    constants.forEach((text, token) -> texts.put(token, text));
    Set<String> taken = new HashSet<>(texts.values());
    for (Expr text : measured) {
      texts.computeIfAbsent(model.eval(text, true), token -> unused(sizeIn(model, text), taken));
    }
    return value -> texts.computeIfAbsent(value, token -> unused(1, taken));
  }

  /** Of a token that is no constant, and so not the empty text. */
  int sizeIn(com.microsoft.z3.Model model, Expr text) {
    return model.eval(sizeOf.apply(text), true) instanceof IntNum size
        ? size.getBigInteger().min(LONGEST).max(BigInteger.ONE).intValue()
        : 1;
  }

  private static String unused(int size, Set<String> taken) {
    return IntStream.iterate('a', letter -> letter + 1)
        .filter(Character::isLetter)
        .mapToObj(letter -> "a".repeat(size - 1) + Character.toString(letter))
        .filter(taken::add)
        .findFirst()
        .orElseThrow();
  }
}
