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
    return inTurn(warmUps, runs, List.of(work)).get(0);
  }

  /** The same for each of several sides. They take turns, so a slow spell slows them all. */
  public static <T> List<Timing<T>> inTurn(int warmUps, int runs, List<Callable<T>> sides)
      throws Exception {
    List<List<Timing<T>>> timings = new ArrayList<>();
    sides.forEach(side -> timings.add(new ArrayList<>()));
    for (int run = -warmUps; run < runs; run++) {
      for (int side = 0; side < sides.size(); side++) {
        long start = System.nanoTime();
        T answer = sides.get(side).call();
        if (run >= 0) {
          timings.get(side).add(new Timing<>((System.nanoTime() - start) / 1e9, answer));
        }
      }
    }
    timings.forEach(side -> side.sort(Comparator.comparingDouble(Timing::seconds)));
    return timings.stream().map(side -> side.get(runs / 2)).toList();
  }
}
