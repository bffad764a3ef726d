package org.ruleproof.benchmarks.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * How long some work took in this process.
 *
 * @param answer what the work returned, to be compared with the other side's
 */
public record Timing<T>(double seconds, T answer) {
  /** The median of several runs, after others that only warm the work up. */
  public static <T> Timing<T> median(int warmUps, int runs, Callable<T> work) throws Exception {
    List<Timing<T>> timings = new ArrayList<>();
    for (int run = -warmUps; run < runs; run++) {
      long start = System.nanoTime();
      T answer = work.call();
      if (run >= 0) {
        timings.add(new Timing<>((System.nanoTime() - start) / 1e9, answer));
      }
    }
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    return timings.get(runs / 2);
  }
}
