package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ruleproof.core.logic.regex.Automaton;
import org.ruleproof.core.logic.regex.ProductAutomaton;
import org.ruleproof.core.logic.regex.Regex;
import org.ruleproof.core.logic.regex.SizeSet;
import org.ruleproof.core.values.Range;

/**
 * Patterns as predicates of {@link Z3Tokens}, with lemmas on demand. Where a model says that a
 * token matches some patterns and not others, their product gives a text for it, or else a lemma on
 * the sizes that such a text can have. Z3's own regular expressions take minutes over ten inputs.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
final class PatternTheory {
  private static final int TRIES_FOR_AN_UNUSED_TEXT = 5;

  /** What a model says of a token that is no constant, for which {@code text} stands. */
  private record Claim(Expr text, int size, Map<Automaton, Boolean> verdicts) {}

  private final Context z3;
  private final Z3Tokens tokens;
  private final Consumer<BoolExpr> axioms;
  private final Map<Automaton, FuncDecl> predicates = new LinkedHashMap<>();
  private final Map<Expr, Set<Automaton>> tested = new LinkedHashMap<>();
  private final Map<Map<Automaton, Boolean>, ProductAutomaton> products = new HashMap<>();

  PatternTheory(Context z3, Z3Tokens tokens, Consumer<BoolExpr> axioms) {
    this.z3 = z3;
    this.tokens = tokens;
    this.axioms = axioms;
  }

  Expr matches(Expr text, Automaton pattern) {
    if (!predicates.containsKey(pattern)) {
      predicates.put(
          pattern, z3.mkFuncDecl("matches" + predicates.size(), tokens.sort(), z3.getBoolSort()));
      tokens.constants().keySet().forEach(constant -> settle(constant, pattern));
    }
    tested.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(pattern);
    return test(text, pattern);
  }

  /** Tells Z3 which patterns a new constant matches. */
  void settle(String constant) {
    predicates.keySet().forEach(pattern -> settle(constant, pattern));
  }

  private void settle(String constant, Automaton pattern) {
    axioms.accept(
        z3.mkEq(test(tokens.constant(constant), pattern), z3.mkBool(pattern.accepts(constant))));
  }

  /** Whether it has given a lemma that the model breaks. */
  boolean refutes(Supplier<Model> model) {
    boolean refuted = false;
    for (Claim claim : tested.isEmpty() ? List.<Claim>of() : claimsIn(model.get()).values()) {
      if (product(claim.verdicts).witness(claim.size).filter(this::isUnmentioned).isEmpty()) {
        refuted |= refutes(claim);
      }
    }
    return refuted;
  }

  private boolean refutes(Claim claim) {
    List<String> mentioned = mentioned(claim);
    if (sizes(claim.verdicts, mentioned).contains(claim.size)) {
      return false;
    }
    // A lemma on fewer patterns rules out more models.
    Map<Automaton, Boolean> needed = new LinkedHashMap<>(claim.verdicts);
    claim.verdicts.forEach(
        (pattern, verdict) -> {
          needed.remove(pattern);
          if (sizes(needed, mentioned).contains(claim.size)) {
            needed.put(pattern, verdict);
          }
        });
    List<Expr> escapes = new ArrayList<>();
    needed.forEach(
        (pattern, verdict) -> escapes.add(z3.mkEq(test(claim.text, pattern), z3.mkBool(!verdict))));
    mentioned.forEach(constant -> escapes.add(z3.mkEq(claim.text, tokens.constant(constant))));
    Expr size = tokens.size(claim.text);
    for (Range range : sizes(needed, mentioned).ranges()) {
      Expr from = z3.mkGe(size, z3.mkInt(String.valueOf(range.low())));
      escapes.add(
          range.high() == null
              ? from
              : z3.mkAnd(from, z3.mkLt(size, z3.mkInt(range.high().toString()))));
    }
    axioms.accept(z3.mkOr(escapes.toArray(Expr[]::new)));
    return true;
  }

  /** For each token that is tested, a text as the model describes it, if one is found. */
  Map<Expr, String> textsIn(Model model) {
    Map<Expr, String> texts = new LinkedHashMap<>();
    Random random = new Random(0);
    claimsIn(model)
        .forEach(
            (token, claim) -> {
              ProductAutomaton product = product(claim.verdicts);
              Optional<String> text = product.witness(claim.size);
              if (text.filter(this::isUnmentioned).isEmpty()) {
                product = product(without(claim.verdicts, mentioned(claim)));
                text = product.witness(claim.size);
              }
              for (int i = 0; i < TRIES_FOR_AN_UNUSED_TEXT; i++) {
                if (text.filter(texts::containsValue).isPresent()) {
                  text = product.witness(claim.size, random::nextInt).filter(this::isUnmentioned);
                }
              }
              text.ifPresent(found -> texts.put(token, found));
            });
    return texts;
  }

  private Map<Expr, Claim> claimsIn(Model model) {
    Map<Expr, Claim> claims = new LinkedHashMap<>();
    tested.forEach(
        (text, patterns) -> {
          Claim claim =
              claims.computeIfAbsent(
                  model.eval(text, true),
                  token -> new Claim(text, tokens.sizeIn(model, text), new LinkedHashMap<>()));
          patterns.forEach(
              each -> claim.verdicts.put(each, model.eval(test(text, each), true).isTrue()));
        });
    tokens.constants().values().forEach(claims::remove);
    return claims;
  }

  private boolean isUnmentioned(String text) {
    return !tokens.constants().containsKey(text);
  }

  /** The constants that fit a claim, none of which its token is. */
  private List<String> mentioned(Claim claim) {
    return tokens.constants().keySet().stream()
        .filter(
            constant ->
                claim.verdicts.entrySet().stream()
                    .allMatch(each -> each.getKey().accepts(constant) == each.getValue()))
        .toList();
  }

  private SizeSet sizes(Map<Automaton, Boolean> verdicts, List<String> excepted) {
    return product(without(verdicts, excepted)).sizes();
  }

  private static Map<Automaton, Boolean> without(
      Map<Automaton, Boolean> verdicts, List<String> texts) {
    Map<Automaton, Boolean> all = new LinkedHashMap<>(verdicts);
    Regex any = new Regex.Union(texts.stream().map(Regex::literal).toList());
    // Wrapped, so that it is never taken for one of the patterns.
    all.putIfAbsent(new Automaton(new Regex.Union(List.of(any))), false);
    return all;
  }

  private ProductAutomaton product(Map<Automaton, Boolean> verdicts) {
    return products.computeIfAbsent(verdicts, ProductAutomaton::new);
  }

  private Expr test(Expr text, Automaton pattern) {
    return Objects.requireNonNull(predicates.get(pattern)).apply(text);
  }
}
