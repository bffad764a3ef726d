package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.forms.comparing.Cases;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;

/** On random forms, the cases are valid and meet every condition that any valid state does. */
class CasesPropertyTest {
  @Test
  void casesCoverWhatCanBeCovered() {
    for (int seed = 0; seed < 330; seed++) {
      String text = RandomForms.text(seed, seed >= 300);
      Form form = RandomForms.read(text);
      List<State> valid = new EveryState(form).valid();
      Cases cases = Cases.of(form, Budget.STANDARD);
      List<State> states =
          cases.cases().stream().map(c -> EveryState.replay(form, c.answers())).toList();
      assertThat(cases.undecided()).as(text).isEmpty();
      assertThat(states.isEmpty()).as(text).isEqualTo(valid.isEmpty());
      assertThat(states).as(text).allMatch(state -> state.violations().isEmpty());
      List<Expr> conditions = conditionsOf(form);
      for (Expr condition : conditions) {
        assertThat(truths(states, condition))
            .as(text + condition.place().text())
            .isEqualTo(truths(valid, condition));
      }
      assertThat(states.size()).as(text).isLessThanOrEqualTo(conditions.size() + 1);
    }
  }

  private static List<Expr> conditionsOf(Form form) {
    List<Expr> all = new ArrayList<>();
    Stream.concat(
            form.items().stream()
                .map(Item::shownIf)
                .filter(Objects::nonNull)
                .map(Item.ShownIf::condition),
            form.rules().stream().flatMap(rule -> rule.expressions().stream()))
        .forEach(expression -> Exprs.walk(expression, all::add));
    all.removeIf(part -> part.type() != Type.Basic.BOOLEAN || part instanceof Expr.Read);
    return all;
  }

  private static Set<Boolean> truths(List<State> states, Expr condition) {
    return states.stream().map(state -> state.holds(condition)).collect(Collectors.toSet());
  }
}
