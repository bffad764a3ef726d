package org.ruleproof.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.trial.features.FeatureSheet;
import org.ruleproof.ide.trial.features.FeatureState;
import org.ruleproof.ide.trial.features.FeatureTrial;
import org.ruleproof.workspace.Workspace;

/**
 * From a click in the configurator to the exact state of every feature and the verdict. The clicks
 * fall on features that are open, and one in four on an earlier choice. None is left out to warm
 * up.
 */
public final class ConfiguratorBenchmark implements Benchmark {
  private static final int CLICKS = 300;
  private static final int COMPARED_EVERY = 50;

  @Override
  public String name() {
    return "configurator";
  }

  @Override
  public void run(Scoreboard board) {
    Optional<Path> models = Checkout.data("uvl");
    if (models.isEmpty()) {
      board.skipped("the real feature models are absent");
      return;
    }
    double[] small = clicks(models.get().resolve("automotive01.uvl"));
    board.atMost("automotive01, the median click", small[CLICKS / 2], 100, "ms");
    board.atMost("automotive01, the worst of " + CLICKS + " clicks", small[CLICKS - 1], 100, "ms");
    double[] large = clicks(models.get().resolve("automotive02.uvl"));
    board.note(
        "automotive02: the median click %.0f ms, the worst %.0f ms",
        large[CLICKS / 2], large[CLICKS - 1]);
  }

  /** Their milliseconds, sorted. */
  private static double[] clicks(Path file) {
    FeatureModel model =
        (FeatureModel)
            requireNonNull(Workspace.STANDARD.open(file).document().parts().get(0).block());
    Random random = new Random(1);
    double[] millis = new double[CLICKS];
    List<FeatureSheet> samples = new ArrayList<>();
    try (FeatureTrial trial = new FeatureTrial(model, Budget.STANDARD)) {
      FeatureSheet sheet = trial.sheet();
      for (int click = 0; click < CLICKS; click++) {
        int feature = pick(sheet.states(), random);
        long start = System.nanoTime();
        trial.click(feature);
        sheet = trial.sheet();
        millis[click] = (System.nanoTime() - start) / 1e6;
        if (click % COMPARED_EVERY == 0) {
          samples.add(sheet);
        }
      }
    }
    samples.forEach(sample -> compareWithNewSolver(model, sample));
    Arrays.sort(millis);
    return millis;
  }

  private static int pick(List<FeatureState> states, Random random) {
    boolean again =
        !states.contains(FeatureState.OPEN)
            || (random.nextInt(4) == 0 && states.contains(FeatureState.SELECTED));
    int[] candidates =
        IntStream.range(0, states.size())
            .filter(
                index ->
                    !states.get(index).isForced()
                        && (states.get(index) != FeatureState.OPEN) == again)
            .toArray();
    return candidates[random.nextInt(candidates.length)];
  }

  private static void compareWithNewSolver(FeatureModel model, FeatureSheet sheet) {
    try (FeatureTrial fresh = new FeatureTrial(model, Budget.STANDARD)) {
      fresh.restore(sheet.choices());
      if (sheet.states().contains(FeatureState.UNDECIDED)
          || !fresh.sheet().states().equals(sheet.states())) {
        throw new AssertionError("wrong answer after " + sheet.choices());
      }
    }
  }
}
