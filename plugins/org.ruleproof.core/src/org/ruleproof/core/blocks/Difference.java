package org.ruleproof.core.blocks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Value;

/**
 * How a new version stands to an old one.
 *
 * @param examples each replayed on both versions
 * @param undecided what the comparison left open
 */
public record Difference(Relation relation, List<Example> examples, List<Finding> undecided) {
  /** The new version against the old. */
  public enum Relation {
    SAME,
    /** It accepts less. */
    STRICTER,
    /** It accepts more. */
    LOOSER,
    DIFFERENT,
    /** What was left open could change the answer. */
    UNDECIDED;

    /** Given whether something is valid in the old version alone, and in the new one alone. */
    public static Relation of(boolean onlyInOld, boolean onlyInNew) {
      if (onlyInOld) {
        return onlyInNew ? DIFFERENT : STRICTER;
      }
      return onlyInNew ? LOOSER : SAME;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Answers on which the versions disagree.
   *
   * @param remark how they do, in a sentence without its full stop
   * @param refusals the rules of the one version that refuse the answers
   */
  public record Example(Map<String, Value> answers, String remark, List<Cause> refusals) {}

  public Difference {
    examples = List.copyOf(examples);
    undecided = List.copyOf(undecided);
  }
}
