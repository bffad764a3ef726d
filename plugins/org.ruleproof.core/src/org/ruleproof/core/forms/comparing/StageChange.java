package org.ruleproof.core.forms.comparing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.model.Stage;
import org.ruleproof.core.values.Value;

/**
 * One way in which a stage may behave differently in a new version of an ordered form.
 *
 * @param lost whether it is the old version that has, shows or accepts more
 * @param before null if the stage is new
 * @param after null if it is gone
 * @param choices those that only one version has, for {@link Aspect#CHOICES}
 */
public record StageChange(
    Aspect aspect,
    boolean lost,
    @Nullable Stage before,
    @Nullable Stage after,
    List<String> choices) {

  /** What it is about. */
  public enum Aspect {
    EXISTENCE,
    TYPE,
    RELEVANCE,
    CHOICES,
    /** Whether one gets past a stage that takes no answer. */
    PASSING,
    /** Whether a question may be left empty. */
    BLANK,
    /** Whether an answer is accepted. */
    ANSWER;

    /** Whether it is about what a stage accepts, in versions that both show it. */
    public boolean isAboutAnswers() {
      return compareTo(CHOICES) >= 0;
    }
  }

  /** Puts changes in the words of the form's authors. */
  public interface Phrasing {
    /** It is not certain if it rests on the two versions having different unknown values. */
    Difference.Example example(StageChange change, Map<String, Value> answers, boolean certain);

    /** What an example is to be listed as. */
    List<Change> changes(StageChange change, Difference.Example example);

    Finding undecided(StageChange change, String reason);
  }
}
