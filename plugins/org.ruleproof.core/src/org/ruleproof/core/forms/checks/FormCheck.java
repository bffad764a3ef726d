package org.ruleproof.core.forms.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.encoding.Analysis;
import org.ruleproof.core.forms.encoding.Question;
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
          examination -> {
            FeatureCheck.run(examination, model);
            DivisionCheck.run(examination);
            SuperfluousCheck.run(examination, model.firstDeletable());
          });
    }
  }

  public static List<Finding> of(OrderedForm ordered, StageWording wording, CheckOptions options) {
    try (Analysis analysis = new Analysis(ordered.form(), options.budget())) {
      Examination examination = new Examination(analysis, options.explainInfos(), Status.UNKNOWN);
      StageCheck.run(examination, ordered, wording);
      return examination.findings();
    }
  }

  private static List<Finding> ofForm(Configurator configurator) {
    return examine(
        configurator,
        true,
        examination -> {
          ItemCheck.run(examination);
          ConditionCheck.run(examination);
          OverlapCheck.run(examination);
          DivisionCheck.run(examination);
          DeadEndCheck.run(examination);
          SuperfluousCheck.run(examination, 0);
        });
  }

  private static List<Finding> examine(
      Configurator configurator, boolean explainInfos, Consumer<Examination> checks) {
    Form form = configurator.analysis().form();
    Status status = configurator.status(Map.of());
    Examination examination = new Examination(configurator.analysis(), explainInfos, status);
    if (status.consistent()) {
      status.undecided().forEach(examination::report);
      checks.accept(examination);
    } else {
      examination.reportImpossible(inconsistent(form), Question.ANY_STATE);
    }
    return examination.findings();
  }

  static Finding inconsistent(Form form) {
    String message = "`" + form.name() + "` has no valid state: its rules contradict each other";
    return Finding.of(Code.INCONSISTENT, form.place(), form.name(), message)
        .advising("Relax one of these rules. The other checks wait until then.");
  }
}
