package org.ruleproof.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.benchmarks.features.Dimacs;
import org.ruleproof.benchmarks.features.PlainSat4jLoop;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/** {@code status} and {@code check} of large feature models, beside the plain Sat4j loop. */
public final class FeatureModelBenchmark implements Benchmark {
  private static final List<String> MODELS = List.of("automotive01", "busybox", "automotive02");
  private static final int RUNS = 3;

  @Override
  public String name() {
    return "feature-models";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Optional<Path> folder = Checkout.data("uvl");
    if (folder.isEmpty()) {
      board.skipped("the feature models are not on this machine");
      return;
    }
    JsonObject truth = json(Files.readString(folder.get().resolve("truth.json")));
    double product = 1;
    for (String name : MODELS) {
      JsonObject known = truth.getAsJsonObject(name + ".uvl");
      product *= measure(board, name, folder.get().resolve(name + ".uvl"), known);
    }
    board.atLeast(
        "status, geometric mean", Math.pow(product, 1.0 / MODELS.size()), 5, "times faster");
  }

  /** Returns how many times faster {@code status} is. */
  private static double measure(Scoreboard board, String name, Path model, JsonObject truth)
      throws Exception {
    Path clauses = Checkout.scratch("feature-models").resolve(name + ".cnf");
    List<String> features = Dimacs.write(model, clauses);
    Command.Run peer = Command.java(PlainSat4jLoop.class, clauses).cappedAt(60).median(RUNS);
    Command.Run status = Command.ruleproof("status", model, "--format", "json").median(RUNS);
    Command.Run check = Command.ruleproof("check", model, "--format", "json").median(RUNS);

    Set<String> fixed = fixed(json(status.output()), "always", "never");
    require(fixed.equals(fixed(truth, "core", "dead")), name + ": status is not the known one");
    if (peer.capped()) {
      board.note("%s: the loop was stopped at its cap, so its ratios are lower bounds", name);
    } else {
      require(fixed.equals(fixed(peer.output(), features)), name + ": the loop disagrees");
    }
    require(
        check.exit() == 0 && !check.output().contains("\"undecided\""),
        name + ": check did not finish");
    board.faster("status of " + name, status.seconds(), peer.seconds(), 1);
    board.faster("check of " + name, check.seconds(), peer.seconds(), 1);
    board.atMost("memory to check " + name, check.megabytes(), 1024, "MB");
    return peer.seconds() / status.seconds();
  }

  /** The features that are always selected, and with a minus sign those that never are. */
  private static Set<String> fixed(JsonObject lists, String always, String never) {
    Set<String> fixed = new HashSet<>();
    for (JsonElement feature : lists.getAsJsonArray(always)) {
      fixed.add("+" + feature.getAsString());
    }
    for (JsonElement feature : lists.getAsJsonArray(never)) {
      fixed.add("-" + feature.getAsString());
    }
    return fixed;
  }

  private static Set<String> fixed(String literals, List<String> features) {
    return literals
        .lines()
        .map(Integer::parseInt)
        .map(literal -> (literal > 0 ? "+" : "-") + features.get(Math.abs(literal) - 1))
        .collect(Collectors.toSet());
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
