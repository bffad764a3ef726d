package org.ruleproof.core.logic.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.TermSemantics;
import org.ruleproof.core.logic.TextTerms;
import org.ruleproof.core.logic.Uninterpreted;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Terms in Z3's terms, with the meaning that {@link TermSemantics} gives them. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
class Z3Terms {
  private static final Range WRITABLE_DATES = new Range(Value.Day.FIRST, Value.Day.LAST, false);

  private final Context z3;
  private final Z3Sorts sorts;
  private final boolean products;
  private final Map<Term, Expr> translated = new LinkedHashMap<>();
  private final Map<Uninterpreted, FuncDecl> functions = new HashMap<>();
  private final Map<TermKind, List<Term>> byKind = new EnumMap<>(TermKind.class);
  private final Deque<Term> facts = new ArrayDeque<>();
  private final Set<Term> patterned = new HashSet<>();
  private final ConstantFactors factors = new ConstantFactors();
  private final MonotonicityLemmas monotonicity = new MonotonicityLemmas();
  final CalendarTheory calendar = new CalendarTheory(facts::add);

  /** Without {@code products}, one of two unknowns is a function that keeps signs and order. */
  Z3Terms(Context context, Z3Sorts sorts, boolean products) {
    this.products = products;
    this.z3 = context;
    this.sorts = sorts;
  }

  BoolExpr condition(Term term) {
    return (BoolExpr) of(term);
  }

  Expr of(Term root) {
    PostOrder.walkAlong(root, translated::containsKey, this::partsOf, this::meet);
    return Objects.requireNonNull(translated.get(root));
  }

  /** The terms of a kind that have been translated so far. */
  List<Term> met(TermKind kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  /** The translations so far of the terms of a type. */
  List<Expr> met(Type type) {
    return translated.keySet().stream().filter(term -> type.accepts(term.type())).toList().stream()
        .map(term -> as(type, term))
        .toList();
  }

  /** Takes something known about the translated terms that the solver has yet to be told. */
  @Nullable Term nextFact() {
    return facts.poll();
  }

  /** The operands; of a long sum all its terms, since Z3 would flatten it anew at each level. */
  List<Term> partsOf(Term term) {
    if (term.kind() != TermKind.PLUS) {
      return term.operands();
    }
    Deque<Term> parts = new ArrayDeque<>(term.operands());
    while (parts.element().kind() == TermKind.PLUS && !translated.containsKey(parts.element())) {
      Term inner = parts.pop();
      parts.push(inner.operand(1));
      parts.push(inner.operand(0));
    }
    return List.copyOf(parts);
  }

  private void meet(Term term) {
    translated.put(term, translate(term));
    byKind.computeIfAbsent(term.kind(), kind -> new ArrayList<>()).add(term);
    facts.addAll(term.terms().factsAbout(term));
    facts.addAll(monotonicity.of(term));
    TextTerms.lemmaOn(term).ifPresent(facts::add);
    relateSearches(term);
    ModelSimplifier.writtenParts(term, Basic.DATE)
        .forEach(date -> facts.add(date.within(WRITABLE_DATES)));
  }

  /** Only beside a pattern on the same text is {@code contains} best known as one. */
  private void relateSearches(Term term) {
    if (term.kind() == TermKind.MATCHES && patterned.add(term.operand(0))) {
      met(TermKind.CONTAINS).stream()
          .filter(search -> search.operand(0) == term.operand(0))
          .forEach(search -> facts.add(TextTerms.asSearch(search)));
    } else if (term.kind() == TermKind.CONTAINS && patterned.contains(term.operand(0))) {
      facts.add(TextTerms.asSearch(term));
    }
  }

  /** An operand, made real if a decimal is wanted. */
  Expr as(Type wanted, Term operand) {
    if (wanted == Basic.DECIMAL && operand.type() == Basic.INTEGER) {
      return operand.isConstant()
          ? sorts.constant(operand.value(), wanted)
          : z3.mkInt2Real(of(operand));
    }
    return of(wanted.equals(operand.type()) ? operand : CompoundTerms.widen(operand, wanted));
  }

  private Expr[] all(Type wanted, List<Term> operands) {
    return operands.stream().map(operand -> as(wanted, operand)).toArray(Expr[]::new);
  }

  Expr translate(Term term) {
    Type type = term.type();
    List<Term> parts = partsOf(term);
    return switch (term.kind()) {
      case CONSTANT -> sorts.constant(term.value(), type);
      case VARIABLE, GUESS -> z3.mkConst("v" + term.id(), sorts.of(type));
      case CALL -> call(term.function(), parts);
      case NOT -> z3.mkNot(of(parts.get(0)));
      case AND -> z3.mkAnd(all(type, parts));
      case OR -> z3.mkOr(all(type, parts));
      case IF -> z3.mkITE(of(parts.get(0)), as(type, parts.get(1)), as(type, parts.get(2)));
      case EQUAL, LESS_OR_EQUAL -> comparison(term);
      case COUNT ->
          z3.mkAdd(
              parts.stream()
                  .map(part -> z3.mkITE(of(part), z3.mkInt(1), z3.mkInt(0)))
                  .toArray(Expr[]::new));
      case AT_MOST -> z3.mkAtMost(all(type, parts), term.bound());
      case PLUS -> z3.mkAdd(all(type, parts));
      case TIMES, QUOTIENT, DIV, MOD -> product(term);
      case FLOOR -> z3.mkReal2Int(as(Basic.DECIMAL, parts.get(0)));
      case DAY_NUMBER, DATE -> of(parts.get(0));
      case YEAR, MONTH, DAY, RANK, ADD_MONTHS -> of(calendar.definition(term));
      case LIST, SET ->
          sorts.container(
              (Type.Container) type, List.of(all(((Type.Container) type).element(), parts)));
      case CONCAT ->
          type == Basic.TEXT
              ? sorts.texts().concat(of(parts.get(0)), of(parts.get(1)))
              : sorts.lists().concat(as(type, parts.get(0)), as(type, parts.get(1)));
      case SIZE ->
          parts.get(0).type() == Basic.TEXT
              ? sorts.texts().size(of(parts.get(0)))
              : sorts.lists().size(of(parts.get(0)));
      case ELEMENT -> element(of(parts.get(0)), of(parts.get(1)), type);
      case SLICE ->
          sorts
              .lists()
              .slice(
                  of(parts.get(0)),
                  of(parts.get(1)),
                  (Expr) z3.mkSub(of(parts.get(2)), of(parts.get(1))));
      case CONTAINS -> contains(parts.get(0), parts.get(1));
      case SUBSTRING ->
          sorts.texts().substring(of(parts.get(0)), of(parts.get(1)), of(parts.get(2)));
      case MATCHES -> sorts.texts().matches(of(parts.get(0)), TextTerms.pattern(term));
      case UNION -> z3.mkSetUnion(all(type, parts));
      case INTERSECT -> z3.mkSetIntersection(all(type, parts));
      case EXCEPT -> z3.mkSetDifference(of(parts.get(0)), of(parts.get(1)));
      case RECORD -> record(term, (Type.RecordOf) type);
      case FIELD ->
          sorts.field(of(parts.get(0)), (Type.RecordOf) parts.get(0).type(), term.field());
    };
  }

  private Expr call(Uninterpreted function, List<Term> arguments) {
    FuncDecl declaration = functions.get(function);
    if (declaration == null) {
      Sort[] domain = function.parameters().stream().map(sorts::of).toArray(Sort[]::new);
      declaration = z3.mkFuncDecl("f" + functions.size(), domain, sorts.of(function.result()));
      functions.put(function, declaration);
    }
    return declaration.apply(
        IntStream.range(0, arguments.size())
            .mapToObj(i -> as(function.parameters().get(i), arguments.get(i)))
            .toArray(Expr[]::new));
  }

  private Expr comparison(Term term) {
    Type common = Objects.requireNonNull(term.operand(0).type().join(term.operand(1).type()));
    Expr[] sides = all(common, term.operands());
    if (term.kind() == TermKind.EQUAL) {
      return z3.mkEq(sides[0], sides[1]);
    }
    return common == Basic.TEXT
        ? sorts.texts().lessOrEqual(sides[0], sides[1])
        : z3.mkLe(sides[0], sides[1]);
  }

  private Expr product(Term term) {
    Type type = term.type();
    if (!products && MonotonicityLemmas.isProduct(term)) {
      facts.add(MonotonicityLemmas.sign(term));
      Sort sort = sorts.of(type);
      return z3.mkFuncDecl(term.kind().name(), new Sort[] {sort, sort}, sort)
          .apply(all(type, term.operands()));
    }
    return factors
        .distributed(term)
        .map(linear -> as(type, linear))
        .orElseGet(
            () ->
                term.kind() == TermKind.TIMES
                    ? z3.mkMul(all(type, term.operands()))
                    : division(term));
  }

  /** Z3 leaves a zero divisor open, and its integer division is Euclidean, not floor. */
  private Expr division(Term term) {
    Expr a = as(term.type(), term.operand(0));
    Expr b = as(term.type(), term.operand(1));
    Expr zero = sorts.constant(Num.ZERO, term.type());
    Expr direct = term.kind() == TermKind.MOD ? z3.mkMod(a, b) : z3.mkDiv(a, b);
    if (term.operand(1).isConstant() && ((Num) term.operand(1).value()).signum() > 0) {
      return direct;
    }
    Expr minusA = z3.mkUnaryMinus(a);
    Expr minusB = z3.mkUnaryMinus(b);
    Expr mirrored =
        term.kind() == TermKind.MOD
            ? z3.mkUnaryMinus(z3.mkMod(minusA, minusB))
            : z3.mkDiv(minusA, minusB);
    Expr nonZero =
        term.kind() == TermKind.QUOTIENT ? direct : z3.mkITE(z3.mkGt(b, zero), direct, mirrored);
    return z3.mkITE(z3.mkEq(b, zero), zero, nonZero);
  }

  private Expr element(Expr list, Expr index, Type type) {
    BoolExpr inside =
        z3.mkAnd(z3.mkLe(z3.mkInt(0), index), z3.mkLt(index, sorts.lists().size(list)));
    return z3.mkITE(
        inside,
        sorts.lists().element(list, index),
        sorts.constant(TermSemantics.placeholder(type), type));
  }

  private Expr contains(Term whole, Term part) {
    if (!(whole.type() instanceof Type.Container container)) {
      return sorts.texts().contains(of(whole), of(part));
    }
    Expr element = as(container.element(), part);
    return container instanceof Type.SetOf
        ? z3.mkSetMembership(element, of(whole))
        : sorts.lists().contains(of(whole), element);
  }

  private Expr record(Term term, Type.RecordOf type) {
    return sorts.record(
        type,
        name ->
            as(Objects.requireNonNull(type.fields().get(name)), CompoundTerms.field(term, name)));
  }
}
