package org.ruleproof.core.forms.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.EveryState;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.RandomForms;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;
import org.ruleproof.testing.Edits;
import org.ruleproof.testing.Verdicts;

/** What {@code diff} says of a random form and an edit of it, runs of the two bear out. */
class FormPromiseTest {
  private static final String PACKAGE =
      """
      package P {
      input x: integer = 1;
      table t(integer): integer { 0..1 -> 5; 2 -> 6; }
      e = t(x) + 1;
      }
      """;
  private static final Edits EDITS =
      new Edits(
          """
          ~<~ ==> ~<=~
          ~>=~ ==> ~>~
          (\\w+) < (\\w+)(?=[;)]) ==> $2 > $1
          (\\w+) >= (\\w+)(?=[;)]) ==> not ($1 < $2)
          (\\w+) \\+ 1 ==> 1 + $1
          (?<= )[012](?=[ ;)]) ==> 3
          ~or~ ==> ~and~
          \\((\\w+ \\w+) (and|or) (\\w+ \\w+)\\) ==> ($3 $2 $1)
          not selected ==> selected
          (\\w+) not selected ==> not ($1 selected)
          \\.\\.3 ==> ..2
          \\.\\.2 ==> ..3
          \\.\\.2 ==> ..<3
          ~shown if [^;{]* ==> ~
          (input (\\w): [^;]*) shown if ([^;]*); ==> $1;\\nexclude $2 if not ($3);
          let ([xy]) be (\\d)( if .*); ==> require $1 = $2$3;
          \\n(require|exclude|allow).* ==>
          \\n(let|enter|terminate).* ==>
          \\n(let .*)\\n(let .*) ==> \\n$2\\n$1
          \\n((require|exclude).*)\\n((require|exclude).*) ==> \\n$3\\n$1
          \\n((require|exclude).*) ==> \\n$1\\n$1
          enter done ==> enter other
          (enter done|terminate) if .*; ==> $1;
          (exclude.*); ==> $1 message "No.";
          p, q(?=.*}) ==> q, p
          p, q(?=.*}) ==> p, s, q
          }\\n$ ==> exclude p;\\n}\\n
          -> 5 ==> -> 4
          0\\.\\.1 -> 5; ==> 0 -> 5; 1 -> 5;
          """);

  /** All that a run tells. One that is refused has no values, but its responses happen. */
  private record Run(
      Map<String, String> values,
      Set<String> shown,
      Set<String> entered,
      boolean terminated,
      boolean refused) {}

  @Test
  void runsBearOutTheRelation() {
    Verdicts verdicts = new Verdicts();
    for (int seed = 0; seed < Edits.seeds(200); seed++) {
      String own = RandomForms.text(seed, seed % 2 == 0);
      String before = seed % 6 == 0 ? PACKAGE + own.replace("form F", "form F uses P") : own;
      String after = EDITS.apply(before, seed);
      var older = (FormBlock) Verdicts.read("old.rules", before).orElseThrow();
      if (Verdicts.read("new.rules", after).orElse(null) instanceof FormBlock newer) {
        Difference difference = newer.since(older, DiffOptions.STANDARD).orElseThrow();
        hold(verdicts.note(difference), older.form(), newer.form(), before + after + difference);
      }
    }
    verdicts.assertEachWasMet(8, Verdicts.UNCHANGED, "same", "stricter", "looser");
  }

  private static void hold(String verdict, Form older, Form newer, String pair) {
    Verdicts.assertRelation(verdict, validStates(older), validStates(newer), pair);
    if (verdict.equals(Verdicts.UNCHANGED)) {
      assertThat(names(newer)).as(pair).isEqualTo(names(older));
      for (Map<Variable, Value> answers : EveryState.answersTo(older.items())) {
        Map<String, Value> named = new HashMap<>();
        answers.forEach((item, value) -> named.put(item.name(), value));
        boolean inRange = isInRange(older, named) && isInRange(newer, named);
        assertThat(run(newer, named, inRange))
            .as("%s in %s", named, pair)
            .isEqualTo(run(older, named, inRange));
      }
    }
  }

  private static Run run(Form form, Map<String, Value> answers, boolean inRange) {
    State state = EveryState.replay(form, answers);
    boolean refused = !state.violations().isEmpty();
    Map<String, String> values = new TreeMap<>();
    Set<String> shown = new TreeSet<>();
    for (Variable variable : refused ? List.<Variable>of() : form.variables()) {
      values.put(variable.name(), state.value(variable).toString());
      if (state.isShown(variable)) {
        shown.add(variable.name());
      }
    }
    Set<String> entered = Set.copyOf(inRange ? state.entered() : List.of());
    return new Run(values, shown, entered, state.terminated(), refused);
  }

  private static boolean isInRange(Form form, Map<String, Value> answers) {
    return EveryState.replay(form, answers).violations().stream()
        .allMatch(each -> each.rule() != null);
  }

  private static Set<String> names(Form form) {
    return form.variables().stream().map(Variable::name).collect(Collectors.toSet());
  }

  private static Set<Map<String, Value>> validStates(Form form) {
    return new EveryState(form)
        .valid().stream().map(DiffPropertyTest::valuesOf).collect(Collectors.toSet());
  }
}
