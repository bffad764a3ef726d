package org.ruleproof.core.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.expr.operators.MakeDate;
import org.ruleproof.core.expr.operators.Power;
import org.ruleproof.core.expr.operators.TextFunction;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Prover;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** The machine, the fast path and the encoding must give every expression the same meaning. */
class AgreementTest {

  /** One evaluation on random inputs, with all that it did. */
  private static final class Run implements Environment {
    final Value[] inputs;
    final boolean tolerant;
    final Set<List<Object>> faults = new HashSet<>();
    final Set<List<Object>> branches = new HashSet<>();

    Run(RandomExpressions random, Random coin, boolean tolerant) {
      this.tolerant = tolerant;
      inputs =
          RandomExpressions.VARIABLES.stream()
              .map(
                  variable ->
                      tolerant && coin.nextInt(8) == 0
                          ? Value.ABSENT
                          : random.value(variable.type()))
              .toArray(Value[]::new);
    }

    @Override
    public Value value(Variable variable) {
      return inputs[variable.slot()];
    }

    @Override
    public boolean tolerates(Fault fault) {
      faults.add(List.of(fault.reason(), fault.place()));
      return tolerant;
    }

    @Override
    public void entered(Expr.Choice choice, int branch) {
      branches.add(List.of(choice.place(), branch));
    }

    Value of(Supplier<Value> evaluation) {
      try {
        return evaluation.get();
      } catch (Fault fault) {
        return Value.ABSENT;
      }
    }
  }

  @Test
  void theFastPathGivesWhatTheMachineGives() {
    for (int seed = 0; seed < 3000; seed++) {
      Random coin = new Random(seed);
      RandomExpressions random = new RandomExpressions(coin);
      Expr expression = random.of(random.any(RandomExpressions.TYPES), 3);
      Run run = new Run(random, coin, seed % 2 == 0);
      Value expected = run.of(() -> Machine.evaluate(expression, run, Budget.STANDARD));
      Set<List<Object>> faults = Set.copyOf(run.faults);
      run.faults.clear();

      Compiled compiled =
          Compiled.of(List.of(expression), run.inputs.length, run, Budget.STANDARD).orElseThrow();
      Value[] frame = compiled.newFrame();
      System.arraycopy(run.inputs, 0, frame, 0, run.inputs.length);

      assertThat(run.of(() -> compiled.evaluate(0, frame))).as("seed %d", seed).isEqualTo(expected);
      assertThat(run.faults).as("seed %d", seed).isEqualTo(faults);
    }
  }

  @Test
  void eachOperatorIsEncodedAsItIsEvaluated() {
    for (Operator operator : RandomExpressions.OPERATORS) {
      int proved = 0;
      for (int seed = 0; seed < 12; seed++) {
        Random coin = new Random(seed * 7919L);
        RandomExpressions random = new RandomExpressions(coin);
        proved +=
            agrees(
                    random.applicationOf(operator),
                    new Run(random, coin, false),
                    operator + ", seed " + seed)
                ? 1
                : 0;
      }
      assertThat(proved).as("proofs for %s", operator).isGreaterThanOrEqualTo(10);
    }
  }

  @Test
  void theEncodingHasTheValueFaultsAndBranchesOfTheRun() {
    int proved = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random coin = new Random(seed * 7919L);
      RandomExpressions random = new RandomExpressions(coin);
      Expr expression = random.of(random.any(RandomExpressions.TYPES), 2);
      proved += agrees(expression, new Run(random, coin, seed % 2 == 0), "seed " + seed) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(255);
  }

  /** Random operands seldom meet the edges: a leap day, an empty cut, a base of 1. */
  @Test
  void theEdgesOfPowersDatesAndCutsAreEncodedAsTheyAreEvaluated() {
    for (String base : List.of("-2", "-1", "-0.5", "0", "0.5", "1", "3")) {
      for (int exponent : new int[] {-5, -2, 0, 1, 6, 51}) {
        Value x = Literals.parse(base, Type.Basic.DECIMAL);
        provedFor(Power.ANY, x, Num.of(exponent));
        if (exponent >= 0 && ((Num) x).isInteger()) {
          provedFor(Power.WHOLE, x, Num.of(exponent));
        }
      }
    }
    for (int year : new int[] {0, 1900, 2000, 2024, 9999}) {
      for (int[] day : new int[][] {{2, 28}, {2, 29}, {4, 31}, {12, 31}, {13, 1}}) {
        provedFor(MakeDate.OF_PARTS, Num.of(year), Num.of(day[0]), Num.of(day[1]));
      }
    }
    Value longer = ListValue.of(Stream.of(3, 1, 3, 2, 1, 0).map(Num::of).toList());
    provedFor(ListFunction.SORT, longer);
    provedFor(ListFunction.DISTINCT, longer);
    Value list = ListValue.of(List.of(Num.of(7), Num.of(8)));
    for (int from = 0; from <= 3; from++) {
      for (int to = 0; to <= 3; to++) {
        provedFor(TextFunction.SUBSTRING, new Value.Text("😀b"), Num.of(from), Num.of(to));
        provedFor(ListFunction.SLICE, list, Num.of(from), Num.of(to));
      }
      provedFor(ListFunction.REPLACE, list, Num.of(from), Num.ONE);
    }
  }

  /** With variables for all the operands, and then for just the first or the others. */
  private static void provedFor(Operator operator, Value... values) {
    for (int constants = 0; constants < 3; constants++) {
      Random coin = new Random(0);
      Run run = new Run(new RandomExpressions(coin), coin, false);
      List<Expr> operands = new ArrayList<>();
      for (Value value : values) {
        Variable variable = new Variable("v", typeOf(value), operands.size(), Span.NONE);
        run.inputs[variable.slot()] = value;
        operands.add(
            constants == (operands.isEmpty() ? 1 : 2)
                ? new Expr.Constant(value, variable.type(), Span.NONE)
                : new Expr.Read(variable, Span.NONE));
      }
      String label = operator + List.of(values).toString() + ", " + constants;
      assertThat(agrees(Exprs.apply(operator, Span.NONE, operands), run, label)).as(label).isTrue();
    }
  }

  private static Type typeOf(Value value) {
    if (value instanceof Num number) {
      return number.isInteger() ? Type.Basic.INTEGER : Type.Basic.DECIMAL;
    }
    return value instanceof ListValue ? new Type.ListOf(Type.Basic.INTEGER) : Type.Basic.TEXT;
  }

  /** The inputs are unknowns that equal their values, so that the axioms do the work. */
  @Test
  void aProofWithQuantifiersNeverRefutesTheValueOfTheRun() {
    int cases = Integer.getInteger("seeds", 150);
    int exact = 0;
    try (Prover prover = new Prover(Budget.STANDARD.with(Limit.SOLVER_TIME, 200))) {
      for (int seed = 0, compared = 0; compared < cases; seed++) {
        Random coin = new Random(seed * 7919L);
        RandomExpressions random = new RandomExpressions(coin);
        Expr expression = random.of(random.any(RandomExpressions.TYPES), 2);
        if (Exprs.reads(expression).stream().anyMatch(read -> read.type() instanceof Type.ListOf)) {
          List<Term> question = inputsAndResult(expression, new Run(random, coin, false));
          assertThat(prover.refutes(question)).as("seed %d", seed).isFalse();
          exact += prover.refutes(List.of(question.get(0), question.get(1).not())) ? 1 : 0;
          compared++;
        }
      }
    }
    assertThat(exact).isGreaterThan(cases * 2 / 3);
  }

  /** That the inputs are those of the run, and that the result is. */
  private static List<Term> inputsAndResult(Expr expression, Run run) {
    Terms terms = Terms.forProofs();
    Map<Variable, Encoded> inputs = new HashMap<>();
    Term given = terms.truth(true);
    for (Variable variable : Exprs.reads(expression)) {
      Term input = terms.variable(variable.name(), variable.type());
      given = given.and(input.eq(terms.constant(run.value(variable), variable.type())));
      inputs.put(variable, Encoded.of(input));
    }
    Value value = run.of(() -> Machine.evaluate(expression, run, Budget.STANDARD));
    Encoded expected = Encoded.constant(terms, value, expression.type());
    Encoded result =
        new Encoder(terms, Encoder.Faults.FAIL, Budget.STANDARD).encode(expression, inputs::get);
    Term same = result.has().implies(result.value().eq(expected.value()));
    return List.of(given, result.has().eq(expected.has()).and(same));
  }

  /** Fails if the encoding can differ from the run, and says whether it provably cannot. */
  private static boolean agrees(Expr expression, Run run, String label) {
    Value expected = run.of(() -> Machine.evaluate(expression, run, Budget.STANDARD));
    Terms terms = new Terms();
    try (Solver solver = new Solver(Budget.STANDARD.with(Limit.SOLVER_TIME, 2000))) {
      Map<Variable, Encoded> inputs = new HashMap<>();
      for (Variable variable : Exprs.reads(expression)) {
        Encoded given = Encoded.constant(terms, run.value(variable), variable.type());
        Encoded input =
            new Encoded(
                run.tolerant ? terms.flag("has") : given.has(),
                terms.variable(variable.name(), variable.type()));
        solver.add(input.has().eq(given.has()).and(input.value().eq(given.value())));
        inputs.put(variable, input);
      }
      Encoder.Faults faults = run.tolerant ? Encoder.Faults.TOLERATED : Encoder.Faults.FAIL;
      InstrumentedEncoding explored =
          new Encoder(terms, faults, Budget.STANDARD).explore(expression, inputs::get);
      Encoded result = Encoded.constant(terms, expected, expression.type());
      Term same = sameAsRun(explored, result, expression, run, Term::eq);
      // The solver picks the members that a loop over a set is spelled out for, and may miss one.
      Term sound =
          loopsOverASet(expression)
              ? sameAsRun(explored, result, expression, run, Term::implies)
              : same;

      assertThat(solver.check(same)).as(label).isNotInstanceOf(Verdict.Impossible.class);
      Verdict differs = solver.check(sound.not());

      assertThat(differs).as(label).isNotInstanceOf(Verdict.Possible.class);
      return differs instanceof Verdict.Impossible;
    }
  }

  private static boolean loopsOverASet(Expr expression) {
    List<Expr> parts = new ArrayList<>();
    Exprs.walkThroughCalls(expression, parts::add);
    return parts.stream()
        .anyMatch(
            part -> part instanceof Expr.Loop loop && loop.source().type() instanceof Type.SetOf);
  }

  /** The relation is between what the encoding reaches and what the run does. */
  private static Term sameAsRun(
      InstrumentedEncoding explored,
      Encoded expected,
      Expr expression,
      Run run,
      BinaryOperator<Term> relation) {
    Terms terms = expected.has().terms();
    Encoded result = explored.result();
    List<Term> same = new ArrayList<>();
    same.add(
        result
            .has()
            .eq(expected.has())
            .and(result.has().implies(result.value().eq(expected.value()))));
    Map<List<Object>, Term> faults = new HashMap<>();
    run.faults.forEach(fault -> faults.put(fault, terms.truth(false)));
    explored
        .hazards()
        .forEach(
            hazard ->
                faults.merge(List.of(hazard.reason(), hazard.place()), hazard.reached(), Term::or));
    faults.forEach(
        (fault, reached) ->
            same.add(relation.apply(reached, terms.truth(run.faults.contains(fault)))));
    Exprs.walkThroughCalls(
        expression,
        part -> {
          for (int i = 0;
              part instanceof Expr.Choice choice && i <= choice.branches().size();
              i++) {
            same.add(
                relation.apply(
                    explored.enters(choice, i),
                    terms.truth(run.branches.contains(List.of(choice.place(), i)))));
          }
        });
    return terms.and(same);
  }
}
