package org.ruleproof.core.forms.comparing;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.forms.comparing.AnswerScopes.Scope;
import org.ruleproof.core.forms.comparing.OutputSearch.Divergence;
import org.ruleproof.core.forms.comparing.OutputSearch.Diverging;
import org.ruleproof.core.forms.comparing.OutputSearch.Unsettled;
import org.ruleproof.core.forms.model.OrderedForm;
import org.ruleproof.core.values.Value;

/** Compares what two ordered forms put in the data of a submission. Close it afterwards. */
public final class DataDiff implements AutoCloseable {
  /** The answer, where two outputs are not proved to agree. */
  public sealed interface Outcome {}

  /**
   * Real runs in which they differ.
   *
   * @param effect {@code SAME} if that takes a question which only one version has
   * @param modelled false if the values rest on an unknown, which the two then share
   */
  public record Differing(
      Relation effect,
      Map<String, Value> answers,
      Map<String, Value> before,
      Map<String, Value> after,
      boolean modelled)
      implements Outcome {}

  /** They may differ. */
  public record Doubtful(String reason) implements Outcome {}

  private final RecordedData before;
  private final RecordedData after;
  private final OutputSearch search;

  /** The names are matched as in {@link StageDiff}. */
  public DataDiff(
      OrderedForm older,
      RecordedData before,
      OrderedForm newer,
      RecordedData after,
      Renaming choices,
      DiffOptions options) {
    this.before = before;
    this.after = after;
    search =
        new OutputSearch(
            new FormVersion(older.form(), choices),
            new FormVersion(before.form(), choices),
            new FormVersion(newer.form(), Renaming.NONE),
            new FormVersion(after.form(), Renaming.NONE),
            options);
  }

  public Optional<Outcome> compare(Output was, Output now) {
    Optional<Divergence> anywhere = search.findWhereValid(was, now);
    if (anywhere.isEmpty()) {
      return Optional.empty();
    }
    Set<String> unknowns = before.approximationsBehind(was);
    if (!unknowns.equals(after.approximationsBehind(now))) {
      return Optional.of(new Doubtful("the two rest on different things that are not modelled"));
    }
    Optional<Divergence> common = search.find(was, now, Scope.COMMON_STATE);
    Divergence found = common.orElse(anywhere.get());
    return Optional.of(
        found instanceof Diverging seen
            ? new Differing(
                common.isPresent() ? Relation.DIFFERENT : Relation.SAME,
                seen.answers().get(),
                seen.before(),
                seen.after(),
                unknowns.isEmpty())
            : new Doubtful(((Unsettled) found).reason()));
  }

  @Override
  public void close() {
    search.close();
  }
}
