package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.groups.FormExample;
import org.ruleproof.core.forms.groups.FormTemplate;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.forms.run.JavaFailure;
import org.ruleproof.core.forms.run.Messages;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;

/** {@code failed-example}: fills a form as an example says, and tells what came out instead. */
public final class FormExampleCheck {
  private final FormExample example;
  private final State state;
  private final List<State.Violation> violations;

  private FormExampleCheck(FormExample example, State state) {
    this.example = example;
    this.state = state;
    violations = state.violations();
  }

  public static List<Finding> of(FormTemplate template, CheckOptions options) {
    return template.examples().stream()
        .flatMap(example -> of(example, template, options).stream())
        .toList();
  }

  private static List<Finding> of(
      FormExample example, FormTemplate template, CheckOptions options) {
    try {
      List<Expr> expected = example.expectations().stream().map(Claim::condition).toList();
      FormTemplate.Flat flat =
          template.spell(example.answers().keySet(), expected, options.budget());
      Map<Variable, Value> answers = new LinkedHashMap<>();
      example
          .answers()
          .forEach((name, value) -> answers.put(Answers.item(flat.form(), name).variable(), value));
      try (Filling filling =
          new Filling(new Configurator(flat.form(), options.budget()), answers, options.java())) {
        FormExampleCheck check = new FormExampleCheck(example, filling.state());
        return IntStream.range(0, expected.size())
            .mapToObj(
                i ->
                    check.examine(flat.expressions().get(i), example.expectations().get(i).place()))
            .flatMap(Optional::stream)
            .toList();
      }
    } catch (BadValue bad) {
      return List.of(failed(example, example.place(), "cannot be run: " + bad.getMessage()));
    } catch (JavaFailure failure) {
      String reason = String.valueOf(failure.getMessage());
      return List.of(
          options.java().isEmpty()
              ? Finding.undecided(
                  example.place(), example.title(), title(example) + " holds", reason)
              : failed(example, example.place(), "cannot be run: " + reason));
    }
  }

  private Optional<Finding> examine(Expr expected, Span place) {
    if (valueOf(expected) == Value.TRUE) {
      return Optional.empty();
    }
    Expr unmet = firstUnmet(expected);
    return Optional.of(
        failed(
            example,
            place,
            "expects " + unmet.place().quoted() + ", but " + actual(Conditions.bare(unmet))));
  }

  private Expr firstUnmet(Expr expected) {
    return expected instanceof Expr.Junction all && all.connective() == Expr.Connective.AND
        ? firstUnmet(
            all.parts().stream()
                .filter(part -> valueOf(part) != Value.TRUE)
                .findFirst()
                .orElseThrow())
        : expected;
  }

  /** The sides of a comparison that are not literals; else the variables that are read. */
  private String actual(Expr unmet) {
    List<String> facts = new ArrayList<>();
    if (unmet instanceof Expr.Apply comparison && comparison.operator() instanceof Comparison) {
      for (Expr side : comparison.parts()) {
        Value value = valueOf(side);
        if (!(side instanceof Expr.Constant) && !side.place().text().equals(value.toString())) {
          facts.add(saying(side.place().quoted(), value));
        }
      }
    } else {
      if (asksIfValid(unmet)) {
        facts.add(violations.isEmpty() ? "no rule is violated" : violated(violations.get(0)));
      }
      Exprs.reads(unmet).stream()
          .filter(read -> isWorthShowing(read, state.form()))
          .forEach(read -> facts.add(saying("`" + read.name() + "`", state.value(read))));
    }
    return facts.isEmpty() ? "that is false" : String.join(" and ", facts);
  }

  private boolean asksIfValid(Expr condition) {
    boolean[] asks = {false};
    Exprs.walk(
        condition,
        part -> asks[0] |= part instanceof Expr.Local local && local.binding() == example.valid());
    return asks[0];
  }

  private String violated(State.Violation violation) {
    return "line "
        + violation.source().place().line()
        + " is violated: "
        + Messages.of(violation, state);
  }

  private Value valueOf(Expr expression) {
    Span place = expression.place();
    Expr.Definition valid =
        new Expr.Definition(example.valid(), Exprs.truth(violations.isEmpty(), place));
    return state.evaluate(new Expr.Where(List.of(valid), expression, place));
  }

  /** Whether it is one that the form's author has named. */
  static boolean isWorthShowing(Variable variable, Form form) {
    return !form.isInternal(variable) && !form.isCopies(variable);
  }

  static String saying(String subject, Value value) {
    return subject + (value == Value.ABSENT ? " has no value" : " is " + value);
  }

  private static Finding failed(FormExample example, Span place, String problem) {
    return Finding.of(Code.FAILED_EXAMPLE, place, example.title(), title(example) + " " + problem);
  }

  private static String title(FormExample example) {
    return "the example " + Spelling.text(example.title());
  }
}
