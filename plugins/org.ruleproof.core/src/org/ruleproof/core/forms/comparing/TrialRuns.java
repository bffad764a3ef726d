package org.ruleproof.core.forms.comparing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Limit;

/**
 * Runs that may tell two versions of a package apart without the solver: earlier examples, those on
 * the edited rows of tables, and random ones.
 */
final class TrialRuns {
  private static final int REMEMBERED = 8;
  private static final int RANDOM_RUNS = 400;

  /** A random input may start a very long run, which is then given up. */
  private static final long STEPS = 20_000;

  private final PackageVersions versions;
  private final Deque<PackageRuns> examples = new ArrayDeque<>();
  private final List<PackageRuns> onEditedRows;
  private final List<PackageRuns> random = new ArrayList<>();
  private @Nullable RandomInputs inputs;

  TrialRuns(PackageVersions versions) {
    this.versions = versions;
    onEditedRows =
        EditedRowTrials.of(versions).stream()
            .map(each -> new PackageRuns(versions, each, versions.options.budget()))
            .toList();
  }

  void remember(PackageRuns example) {
    examples.addFirst(example);
    if (examples.size() > REMEMBERED) {
      examples.removeLast();
    }
  }

  boolean anyLikely(Predicate<PackageRuns> test) {
    return Stream.concat(examples.stream(), onEditedRows.stream()).anyMatch(test);
  }

  /** The runs are kept, so that each computes an equation once. */
  boolean anyRandom(Predicate<PackageRuns> test) {
    if (inputs == null) {
      inputs = new RandomInputs(versions);
    }
    for (int i = 0; i < RANDOM_RUNS; i++) {
      if (i == random.size()) {
        random.add(
            new PackageRuns(
                versions, inputs.next(), versions.options.budget().with(Limit.STEPS, STEPS)));
      }
      if (test.test(random.get(i))) {
        remember(random.get(i));
        return true;
      }
    }
    return false;
  }
}
