package org.ruleproof.core.forms;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;

/** Everything that takes a solver to find in a form or a feature model. */
final class FormCheck {
  private FormCheck() {}

  static List<Finding> of(Form form, CheckOptions options) {
    return examine(
        form,
        options.budget(),
        true,
        (examination, status) -> {
          ItemCheck.run(examination, status);
          ConditionCheck.run(examination);
          OverlapCheck.run(examination);
          DivisionCheck.run(examination);
          DeadEndCheck.run(examination);
          SuperfluousCheck.run(examination, 0);
        });
  }

  static List<Finding> of(FeatureModel model, CheckOptions options) {
    return examine(
        model.form(),
        options.budget(),
        options.explainInfos(),
        (examination, status) -> {
          FeatureCheck.run(examination, model, status);
          DivisionCheck.run(examination);
          SuperfluousCheck.run(examination, model.firstDeletable());
        });
  }

  private static List<Finding> examine(
      Form form, Budget budget, boolean explainInfos, BiConsumer<Examination, Status> checks) {
    try (Configurator configurator = new Configurator(form, budget)) {
      Status status = configurator.status(Map.of());
      Examination examination =
          new Examination(configurator.analysis(), explainInfos, status.isOpen());
      if (status.consistent()) {
        status.undecided().forEach(examination::report);
        checks.accept(examination, status);
      } else {
        String message =
            "`" + form.name() + "` has no valid state: its rules contradict each other";
        examination.reportImpossible(
            Finding.of(Code.INCONSISTENT, form.place(), form.name(), message)
                .advising("Relax one of these rules. The other checks wait until then."),
            Question.ANY_STATE);
      }
      return examination.findings();
    }
  }
}
