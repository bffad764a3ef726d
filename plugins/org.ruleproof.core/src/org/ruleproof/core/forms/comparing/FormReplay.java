package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.JavaEnvironment;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.values.Value;

/** Runs forms, and notes when a run is not to be believed because Java failed it. */
final class FormReplay implements JavaEnvironment {
  private final DiffOptions options;
  private final Set<Function> failed = new HashSet<>();

  FormReplay(DiffOptions options) {
    this.options = options;
  }

  State of(Form form, Map<Variable, Value> answers) {
    return State.of(form, answers, this, options.budget());
  }

  /** Whether no function that has failed bears on a form's items and validity, or on an output. */
  boolean isTrueOf(Form form, Collection<Expr> outputs) {
    if (failed.isEmpty()) {
      return true;
    }
    List<Expr> relevant = new ArrayList<>(outputs);
    for (Rule rule : form.rules()) {
      if (rule.constrains()) {
        relevant.addAll(rule.expressions());
        relevant.add(Conditions.all(rule.conditions()));
        rule.named().forEach(named -> relevant.add(new Expr.Read(named, rule.place())));
      }
    }
    form.items().forEach(item -> relevant.add(new Expr.Read(item.variable(), item.place())));
    for (Variable variable : Output.behind(relevant, form)) {
      form.shownIfs(variable).forEach(shownIf -> relevant.add(shownIf.condition()));
      for (Rule let : form.lets(variable)) {
        relevant.addAll(let.expressions());
        relevant.add(Conditions.all(let.conditions()));
      }
      Optional.ofNullable(form.defaultOf(variable)).ifPresent(each -> relevant.add(each.value()));
      Optional.ofNullable(form.equation(variable)).ifPresent(each -> relevant.add(each.value()));
    }
    return relevant.stream().noneMatch(each -> SharedEncoder.calls(each, failed::contains));
  }

  @Override
  public JavaCode java() {
    return options.java();
  }

  @Override
  public Value external(Function function, List<Value> arguments) {
    try {
      return JavaEnvironment.super.external(function, arguments);
    } catch (Fault fault) {
      failed.add(function);
      throw fault;
    }
  }
}
