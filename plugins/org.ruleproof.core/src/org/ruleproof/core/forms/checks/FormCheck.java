package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.FeatureTree;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormParts;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;

/** Everything that takes a solver to find in a form, a feature model or an ordered form. */
public final class FormCheck {
  /** A part with fewer variables and rules than this does not pay for a solver of its own. */
  private static final int SMALLEST_PART = 200;

  private FormCheck() {}

  public static List<Finding> of(Form form, CheckOptions options) {
    return of(form, options.budget(), SMALLEST_PART);
  }

  /** In parts of at least so many variables and rules, if it has such. */
  public static List<Finding> of(Form form, Budget budget, int smallestPart) {
    List<Form> parts = FormParts.of(form, smallestPart);
    Optional<List<Finding>> inParts =
        parts.size() == 1
            ? Optional.empty()
            : PartwiseCheck.of(form, parts, budget, FormCheck::ofForm);
    return inParts.orElseGet(
        () -> {
          try (Configurator configurator = new Configurator(form, budget)) {
            return ofForm(configurator);
          }
        });
  }

  public static List<Finding> of(FeatureTree model, CheckOptions options) {
    try (Configurator configurator = new Configurator(model.form(), options.budget())) {
      return examine(
          configurator,
          options.explainInfos(),
          context -> {
            FeatureCheck.run(context, model);
            FormFaultCheck.run(context);
            SuperfluousCheck.run(context, model.firstDeletable());
          });
    }
  }

  public static List<Finding> of(OrderedForm ordered, StageWording wording, CheckOptions options) {
    try (FormAnalysis analysis = new FormAnalysis(ordered.form(), options.budget())) {
      FormCheckContext context =
          new FormCheckContext(analysis, options.explainInfos(), Status.UNKNOWN);
      StageCheck.run(context, ordered, wording);
      return context.findings();
    }
  }

  private static List<Finding> ofForm(Configurator configurator) {
    return examine(
        configurator,
        true,
        context -> {
          SectionCheck.run(context);
          ItemCheck.run(context);
          ConditionCheck.run(context);
          DefaultCheck.run(context);
          OverlapCheck.run(context);
          TableOverlapCheck.run(context);
          FormEnsuresCheck.run(context);
          FormFaultCheck.run(context);
          DeadEndCheck.run(context);
          SuperfluousCheck.run(context, 0);
        });
  }

  private static List<Finding> examine(
      Configurator configurator, boolean explainInfos, Consumer<FormCheckContext> checks) {
    Form form = configurator.analysis().form();
    Status status = configurator.status(Map.of());
    FormCheckContext context = new FormCheckContext(configurator.analysis(), explainInfos, status);
    if (status.consistent()) {
      undecidedDeclarations(status, form).forEach(context::report);
      checks.accept(context);
    } else {
      context.reportImpossible(inconsistent(form), StateQuery.ANY_STATE);
    }
    return context.findings();
  }

  /** Nothing is left to decide about an item of a group that is free in some entry. */
  private static List<Finding> undecidedDeclarations(Status status, Form form) {
    if (form.groups().isEmpty()) {
      return status.undecided();
    }
    UnaryOperator<String> declared = name -> form.declaredName(Answers.item(form, name).variable());
    Set<String> settled =
        status.free().stream().map(declared).collect(Collectors.toCollection(HashSet::new));
    List<Finding> open = new ArrayList<>();
    for (Finding finding : status.undecided()) {
      String name = finding.subject().isEmpty() ? "" : declared.apply(finding.subject());
      if (settled.add(name)) {
        String message = finding.message().replace("`" + finding.subject() + "`", "`" + name + "`");
        open.add(
            Finding.of(Code.UNDECIDED, finding.place(), name, message).advising(finding.advice()));
      }
    }
    return open;
  }

  static Finding inconsistent(Form form) {
    String message = "`" + form.name() + "` has no valid state: its rules contradict each other";
    return Finding.of(Code.INCONSISTENT, form.place(), form.name(), message)
        .advising("Relax one of these rules. The other checks wait until then.");
  }
}
