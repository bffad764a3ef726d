package org.ruleproof.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.Read;

/**
 * The promise: where {@code check} has no warning and no error, no run fails. Files are run on
 * every small input, and nothing here knows what {@code check} looks for.
 */
class CleanVerdictTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 100);
  private static final Budget BRIEF = Budget.STANDARD.with(Limit.RECURSION, 200);

  @Test
  void noRunOfAFileThatChecksCleanFails() {
    int clean = 0;
    int cleanForms = 0;
    int failing = 0;
    int failingInFormsAlone = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = RandomRuleFile.text(seed);
      Document document = Read.text(text).document();
      assertThat(document.parts()).as(text).allMatch(part -> part.blockers().isEmpty());
      List<String> failures =
          document.parts().stream().flatMap(part -> failures(part.block()).stream()).toList();
      if (isClean(text)) {
        assertThat(failures).as("seed %s%n%s", seed, text).isEmpty();
        clean++;
        cleanForms += text.contains("form F") ? 1 : 0;
      }
      failing += failures.isEmpty() ? 0 : 1;
      failingInFormsAlone +=
          !failures.isEmpty() && failures.stream().allMatch(f -> f.startsWith("{")) ? 1 : 0;
    }
    assertThat(failingInFormsAlone).isGreaterThan(ROUNDS / 15);
    assertThat(clean).isGreaterThan(ROUNDS / 4);
    assertThat(cleanForms).isGreaterThan(ROUNDS / 15);
    assertThat(failing).isGreaterThan(ROUNDS / 4);
  }

  private static boolean isClean(String text) {
    return new Checker(CheckOptions.STANDARD)
        .check(Read.text(text), Cancellation.NEVER).stream()
            .allMatch(finding -> finding.severity() == Severity.INFO);
  }

  private static List<String> failures(@Nullable Block block) {
    List<String> all =
        block instanceof EquationPackage rules
            ? failures(rules)
            : failures(((FormBlock) Objects.requireNonNull(block)).form());
    // A call that breaks a `requires` quotes its message too, and is a failure.
    return all.stream()
        .filter(failure -> !failure.endsWith("Refused.") || failure.contains("`P`"))
        .toList();
  }

  private static List<String> failures(EquationPackage rules) {
    List<Definition> wanted = new ArrayList<>(rules.definitions());
    rules.ensures().forEach(claim -> wanted.add(rules.asEquation(claim)));
    List<String> failures = new ArrayList<>();
    for (Map<Input, Value> inputs :
        every(
            rules.inputs(), each -> values(each.variable(), each.range(), each.value() != null))) {
      Activation run = new Activation(rules, JavaCode.NONE, BRIEF);
      inputs.forEach(run::update);
      try {
        run.request(wanted);
      } catch (RunFailure failure) {
        failures.add(failure.getMessage());
      }
    }
    return failures;
  }

  /** Of the states that the rules accept. */
  private static List<String> failures(Form form) {
    List<String> failures = new ArrayList<>();
    for (Map<Variable, Value> answers :
        every(form.items().stream().map(Item::variable).toList(), each -> answers(form, each))) {
      try {
        State state = State.of(form, answers, BRIEF);
        List<String> faults = new ArrayList<>();
        evaluated(state).forEach(each -> state.evaluate(each, met -> faults.add(met.getMessage())));
        assertThat(state.faults()).extracting(Throwable::getMessage).hasSameElementsAs(faults);
        if (state.violations().isEmpty()) {
          faults.forEach(fault -> failures.add(answers + ": " + fault));
        }
      } catch (LimitExceeded endless) {
        failures.add(answers + ": " + endless.getMessage());
      }
    }
    return failures;
  }

  private static List<Expr> evaluated(State state) {
    Form form = state.form();
    List<Expr> all = new ArrayList<>();
    form.equations().forEach(equation -> all.add(equation.value()));
    for (Variable variable : form.variables()) {
      form.shownIfs(variable).forEach(shownIf -> all.add(shownIf.condition()));
    }
    for (Rule rule : form.rules()) {
      all.addAll(state.applies(rule) ? rule.expressions() : rule.expressions().subList(0, 1));
    }
    return all;
  }

  private static List<Value> answers(Form form, Variable variable) {
    Value tick = form.tick(variable);
    Item.Within within = Objects.requireNonNull(form.item(variable)).within();
    return tick != null
        ? List.of(Value.ABSENT, tick)
        : values(variable, within == null ? null : within.refinement().range(), true);
  }

  /** The texts are valid ones, since that the data is valid is what the promise assumes. */
  private static List<Value> values(Variable input, @Nullable Range range, boolean optional) {
    String written =
        switch (input.name()) {
          case "xs" -> "[] [0] [1] [2,0] [1,1,2] [1,1,1,1,1,0]";
          case "e" -> "red green blue";
          case "code" -> "A";
          case "raw" -> "0 2";
          default -> "-1 0 1 2 3 4";
        };
    return Stream.concat(
            Stream.of(written.split(" "))
                .map(text -> Literals.parse(text, input.type()))
                .filter(value -> range == null || range.contains(value)),
            optional ? Stream.of(Value.ABSENT) : Stream.empty())
        .toList();
  }

  private static <K> List<Map<K, Value>> every(List<K> keys, Function<K, List<Value>> values) {
    List<Map<K, Value>> all = List.of(Map.of());
    for (K key : keys) {
      List<Map<K, Value>> longer = new ArrayList<>();
      for (Value value : values.apply(key)) {
        for (Map<K, Value> earlier : all) {
          Map<K, Value> next = new HashMap<>(earlier);
          next.put(key, value);
          next.remove(key, Value.ABSENT);
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }
}
