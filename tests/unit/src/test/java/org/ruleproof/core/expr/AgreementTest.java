package org.ruleproof.core.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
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

  /** One encoder serves all, so that loops of one shape share their function. */
  @Test
  void aLoopRestatedAsARecursionHasTheValueOfTheRun() {
    Terms terms = new Terms();
    Encoder encoder = Encoder.forInduction(terms, Budget.STANDARD);
    int compared = 0;
    for (int seed = 0; compared < 150; seed++) {
      Random coin = new Random(seed * 7919L);
      RandomExpressions random = new RandomExpressions(coin);
      Expr expression = random.of(random.any(RandomExpressions.TYPES), 2);
      if (Encoder.isFold(expression)) {
        Run run = new Run(random, coin, false);
        Encoded result =
            encoder.encode(
                expression,
                variable -> Encoded.constant(terms, run.value(variable), variable.type()));
        assertThat(result.has().isFalse() ? Value.ABSENT : result.value().value())
            .as("seed %d", seed)
            .isEqualTo(run.of(() -> Machine.evaluate(expression, run, Budget.STANDARD)));
        compared++;
      }
    }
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
      Term same =
          sameAsRun(
              explored, Encoded.constant(terms, expected, expression.type()), expression, run);

      assertThat(solver.check(same)).as(label).isNotInstanceOf(Verdict.Impossible.class);
      Verdict differs = solver.check(same.not());
      assertThat(differs).as(label).isNotInstanceOf(Verdict.Possible.class);
      return differs instanceof Verdict.Impossible;
    }
  }

  private static Term sameAsRun(
      InstrumentedEncoding explored, Encoded expected, Expr expression, Run run) {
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
        (fault, reached) -> same.add(reached.eq(terms.truth(run.faults.contains(fault)))));
    Exprs.walkThroughCalls(
        expression,
        part -> {
          for (int i = 0;
              part instanceof Expr.Choice choice && i <= choice.branches().size();
              i++) {
            same.add(
                explored
                    .enters(choice, i)
                    .eq(terms.truth(run.branches.contains(List.of(choice.place(), i)))));
          }
        });
    return terms.and(same);
  }
}
