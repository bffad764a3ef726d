package org.ruleproof.core.associons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.associons.run.Engine;
import org.ruleproof.core.associons.run.Event;
import org.ruleproof.core.associons.run.FinalStore;
import org.ruleproof.core.associons.run.RunSettings;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

class EngineOracleTest {
  private static final RunSettings SETTINGS = RunSettings.standard(Budget.STANDARD);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStatementDoesWhatThePaperAllows(boolean choosing) {
    int longer = 0;
    for (int seed = 0; seed < Integer.getInteger("cases", 1200); seed++) {
      Associons block = new RandomStatements(seed, choosing).block();
      Set<List<Value>> before = tuples(run(block, 0, SETTINGS));
      for (int i = 0; i < block.statements().size(); i++) {
        FinalStore outcome = run(block, i + 1, SETTINGS);
        Set<List<Value>> after = tuples(outcome);
        Statement statement = block.statements().get(i);
        List<Long> changes = outcome.changes().get(i);
        assertThat(
                new NaiveInterpreter(statement, RandomStatements.UNIVERSE)
                    .allows(before, after, changes))
            .as("seed %s: %s takes %s to %s by %s", seed, statement, before, after, changes)
            .isTrue();
        longer += changes.size() > 1 ? 1 : 0;
        before = after;
      }
    }
    assertThat(longer).as("statements of several rounds").isGreaterThan(20);
  }

  @Test
  void eachTupleHasADerivationWhoseStepsRestOnEarlierOnes() {
    for (int seed = 0; seed < 400; seed++) {
      Associons block = new RandomStatements(seed, true).block();
      FinalStore outcome = run(block, 3, SETTINGS.remembering());
      assertThat(tuples(outcome)).isEqualTo(tuples(run(block, 3, SETTINGS)));
      for (List<Value> tuple : tuples(outcome)) {
        List<List<Value>> shown = new ArrayList<>();
        for (Event event : outcome.why(tuple)) {
          assertThat(event.kind()).isNotEqualTo(Event.Kind.DELETED);
          assertThat(shown.containsAll(event.present())).isTrue();
          shown.add(event.tuple());
        }
        assertThat(shown).last().isEqualTo(tuple);
      }
    }
  }

  private static FinalStore run(Associons block, int statements, RunSettings settings) {
    List<Statement> first = block.statements().subList(0, statements);
    Associons start = new Associons(block.name(), block.place(), block.facts(), List.of(), first);
    return Engine.run(start, (load, receiver) -> {}, settings);
  }

  private static Set<List<Value>> tuples(FinalStore outcome) {
    Set<List<Value>> tuples = new HashSet<>();
    for (String relation : outcome.counts().keySet()) {
      Value name = Element.ofCell(relation, Budget.STANDARD);
      outcome
          .tuples(relation)
          .forEach(rest -> tuples.add(Stream.concat(Stream.of(name), rest.stream()).toList()));
    }
    return tuples;
  }
}
