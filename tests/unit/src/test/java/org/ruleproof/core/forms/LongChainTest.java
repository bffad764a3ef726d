package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;

/** A chain of rules overflows no stack, and its findings do not grow with the square of it. */
class LongChainTest {
  private static final int LENGTH = 100_000;
  private static final Span PLACE = Span.NONE;

  private final List<Variable> variables =
      IntStream.range(0, LENGTH)
          .mapToObj(i -> new Variable("x" + i, Type.Basic.INTEGER, i, PLACE))
          .toList();
  private final List<Rule> rules = new ArrayList<>();

  @Test
  void aContradictionCitesEveryLink() {
    add(new Rule.Require(List.of(variables.get(0))), null);
    for (int i = 1; i < LENGTH; i++) {
      add(new Rule.Require(List.of(variables.get(i))), variables.get(i - 1));
    }
    Form consistent = form(LENGTH);
    assertThat(
            new PlainForm(consistent)
                .status(Map.of(), Status.Method.PROBE, Budget.STANDARD)
                .always())
        .hasSize(LENGTH);

    assertThat(new PlainForm(consistent).quickFindings()).hasSize(LENGTH - 1);
    add(new Rule.Exclude(List.of(variables.get(LENGTH - 1))), null);
    List<Finding> findings = new PlainForm(form(LENGTH)).deepFindings(CheckOptions.STANDARD);
    assertThat(findings.stream().map(Finding::code)).containsExactly(Code.INCONSISTENT);
    assertThat(findings.get(0).because().size()).isEqualTo(LENGTH + 1);
  }

  @Test
  void letsAreEvaluatedAndEncoded() {
    for (int i = 1; i < LENGTH; i++) {
      Expr previous = new Expr.Read(variables.get(i - 1), PLACE);
      Expr next = Exprs.apply(Arithmetic.ADD, PLACE, previous, Exprs.number(Num.ONE, PLACE));
      add(new Rule.Let(variables.get(i), next), null);
    }
    Variable last = variables.get(LENGTH - 1);
    try (FormAnalysis analysis = new FormAnalysis(form(1), Budget.STANDARD)) {
      Possibility zero = analysis.can(StateQuery.given(Map.of(last, Num.ZERO)));
      assertThat(((Possibility.Possible) zero).state().answers())
          .isEqualTo(Map.of("x0", Num.of(1 - LENGTH)));
    }
  }

  private void add(Rule.Effect effect, @Nullable Variable when) {
    Expr guard = when == null ? null : Conditions.selected(when, PLACE);
    rules.add(new Rule(effect, guard, "", new Cause(PLACE, "rule " + rules.size())));
  }

  private Form form(int inputs) {
    List<Item> items =
        variables.stream().limit(inputs).map(v -> Item.of(Item.Kind.INPUT, v)).toList();
    return new Form("Chain", "", PLACE, variables, items, rules, List.of(), List.of());
  }
}
