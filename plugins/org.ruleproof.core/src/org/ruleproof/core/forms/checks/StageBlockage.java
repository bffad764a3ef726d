package org.ruleproof.core.forms.checks;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.forms.model.Stage;

/**
 * {@code dead-end} for an ordered form that nobody can finish, whatever its unknowns are. It is
 * reported on the first stage that no answers get past.
 */
final class StageBlockage {
  private final FormCheckContext context;
  private final OrderedForm ordered;

  private StageBlockage(FormCheckContext context, OrderedForm ordered) {
    this.context = context;
    this.ordered = ordered;
  }

  /** Reports that stage and gives it, if there is one. */
  static Optional<Stage> find(FormCheckContext context, OrderedForm ordered, StageWording wording) {
    return ordered.stages().isEmpty()
        ? Optional.empty()
        : new StageBlockage(context, ordered).find(wording);
  }

  private Optional<Stage> find(StageWording wording) {
    List<Stage> stages = ordered.stages();
    Stage blocked = stages.get(stages.size() - 1);
    Possibility finished = canPass(blocked);
    if (finished instanceof Possibility.Open open) {
      context.report(wording.undecided(blocked, StageWording.Query.FINISHED, "", open.reason()));
    }
    if (!(finished instanceof Possibility.Impossible proof)) {
      return Optional.empty();
    }
    // Each stage only adds rules, so those that can be passed all come first.
    int from = 0;
    while (from < blocked.index()) {
      Stage middle = stages.get((from + blocked.index()) >>> 1);
      if (canPass(middle) instanceof Possibility.Impossible earlier) {
        blocked = middle;
        proof = earlier;
      } else {
        from = middle.index() + 1;
      }
    }
    context.reportImpossible(wording.neverPassed(blocked), proof.proof());
    return Optional.of(blocked);
  }

  private Possibility canPass(Stage stage) {
    return context.analysis().can(Guards.TRUE, ordered.prefixes(stage).answered());
  }
}
