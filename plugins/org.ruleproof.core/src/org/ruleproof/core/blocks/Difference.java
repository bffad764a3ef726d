package org.ruleproof.core.blocks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Value;

/**
 * How a new version stands to an old one.
 *
 * @param examples each replayed on both versions
 * @param undecided what the comparison left open
 */
public record Difference(
    Relation relation, List<Example> examples, List<Change> changes, List<Finding> undecided) {
  public static final Difference NONE =
      new Difference(Relation.SAME, List.of(), List.of(), List.of());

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

    /** The relation of a version that differs in both ways. */
    public Relation and(Relation other) {
      if (this == other || this == SAME || other == SAME) {
        return this == SAME ? other : this;
      }
      boolean open = this == UNDECIDED || other == UNDECIDED;
      return open && this != DIFFERENT && other != DIFFERENT ? UNDECIDED : DIFFERENT;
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
    changes = List.copyOf(changes);
    undecided = List.copyOf(undecided);
  }

  /** With more changes, each of which has its effect on the relation, and more that is open. */
  public Difference with(List<Change> more, List<Finding> open) {
    // By ordinal, what is undecided comes last, and so cannot hide what the rest settles.
    Relation whole =
        Stream.concat(Stream.of(relation), more.stream().map(Change::effect))
            .sorted()
            .reduce(Relation.SAME, Relation::and);
    return new Difference(
        whole,
        examples,
        Stream.concat(changes.stream(), more.stream()).toList(),
        Stream.concat(undecided.stream(), open.stream()).toList());
  }
}
