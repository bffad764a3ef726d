package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.EquationSweep.Confirmed;
import org.ruleproof.core.forms.comparing.EquationSweep.Discrepancy;
import org.ruleproof.core.forms.comparing.EquationSweep.Suspected;
import org.ruleproof.core.values.Value;

/**
 * Compares two versions of a package: what they declare, what they compute from the inputs that
 * both accept, and which of those a run needs. A run that fails differs from one that gives a
 * value.
 */
public final class PackageDiff {
  /** How many examples a {@link Difference} has apart from its changes. */
  private static final int MOST_EXAMPLES = 10;

  /** Each example takes a walk through its runs, so a long chain cannot have one for each link. */
  private static final int MOST_CHANGES_SHOWN = 100;

  private final PackageVersions versions;
  private final List<Change> changes = new ArrayList<>();
  private final List<Finding> undecided = new ArrayList<>();

  private PackageDiff(PackageVersions versions) {
    this.versions = versions;
  }

  public static Difference between(
      EquationPackage older, EquationPackage newer, DiffOptions options) {
    PackageVersions versions = new PackageVersions(older, newer, options);
    PackageDiff diff = new PackageDiff(versions);
    if (versions.haveRequires()) {
      RequiresDiff.compare(versions, diff.changes, diff.undecided);
    }
    if (versions.isAnyRewritten()) {
      diff.compareNeeds(diff.compareValues());
    }
    List<Example> examples =
        diff.changes.stream()
            .filter(change -> change.effect() != Relation.SAME)
            .flatMap(change -> Stream.ofNullable(change.example()))
            .limit(MOST_EXAMPLES)
            .toList();
    return new Difference(Relation.SAME, examples, List.of(), List.of())
        .with(PackageDeclarations.changes(versions), List.of())
        .with(CallableChanges.between(versions), List.of())
        .with(diff.changes, diff.undecided);
  }

  /** With every input given, or left to its default. Returns what does not agree. */
  private Set<Definition> compareValues() {
    Predicate<Input> omissible = now -> now.value() != null && isAsOptional(now);
    Map<Definition, Discrepancy> found = EquationSweep.of(versions, omissible, any -> true);
    boolean settled = found.values().stream().anyMatch(Confirmed.class::isInstance);
    for (Definition now : versions.newer.definitions()) {
      Kind kind = now instanceof Input ? Kind.DEFAULT : Kind.VALUE;
      String subject = (now instanceof Input ? "The default of `" : "`") + now.name() + "`";
      boolean added = versions.former(now) == null;
      if (found.get(now) instanceof Confirmed seen) {
        String remark =
            added
                ? subject + " " + seen.after().trouble() + " where the old version succeeded"
                : subject + " " + seen.after().since(seen.before());
        add(kind, now, Relation.DIFFERENT, seen, remark);
      } else if (found.get(now) instanceof Suspected open) {
        String doubt = added ? " may fail where the old version succeeded" : " may have changed";
        changes.add(Change.of(kind, now.name(), Relation.UNDECIDED, subject + doubt));
        if (!settled || versions.isRewritten(now)) {
          String question = "`" + now.name() + (added ? "` can fail" : "` is unchanged");
          undecided.add(Finding.undecided(now.place(), now.name(), question, open.reason()));
        }
      }
    }
    return found.keySet();
  }

  /** Evaluation is by need, so what gives the same values may yet ask for other inputs. */
  private void compareNeeds(Set<Definition> changed) {
    BitSet stale =
        versions
            .newer
            .dependencies()
            .graph()
            .reachableFrom(changed.stream().mapToInt(Definition::slot).toArray());
    Predicate<Definition> wanted =
        now ->
            versions.isRewritten(now)
                && !changed.contains(now)
                && !stale.get(now.slot())
                && (now instanceof Equation || now.value() != null);
    if (versions.newer.definitions().stream().noneMatch(wanted)) {
      return;
    }
    Map<Definition, Discrepancy> found = EquationSweep.of(versions, this::isAsOptional, wanted);
    for (Definition now : versions.newer.definitions()) {
      String subject = "`" + now.name() + "` ";
      if (found.get(now) instanceof Confirmed seen) {
        Input spared = seen.before().lacked();
        String remark =
            spared == null
                ? "now " + seen.after().trouble() + " where the old version did not"
                : "no longer needs `" + versions.renamed(spared.name()) + "` where it did";
        add(Kind.RANGE, now, Relation.SAME, seen, subject + remark);
      } else if (found.containsKey(now)) {
        changes.add(Change.listed(Kind.RANGE, now.name(), subject + "may need other inputs"));
      }
    }
  }

  /** Whether both versions give the input a default, or neither does. */
  private boolean isAsOptional(Input now) {
    Definition was = versions.former(now);
    return was != null && (was.value() == null) == (now.value() == null);
  }

  private void add(Kind kind, Definition now, Relation effect, Confirmed seen, String remark) {
    if (changes.size() < MOST_CHANGES_SHOWN) {
      Map<String, Value> inputs = seen.runs().inputsBehind(versions.former(now), now);
      changes.add(Change.shownBy(kind, now.name(), effect, new Example(inputs, remark, List.of())));
    } else {
      changes.add(Change.of(kind, now.name(), effect, "`" + now.name() + "` has changed too"));
    }
  }
}
