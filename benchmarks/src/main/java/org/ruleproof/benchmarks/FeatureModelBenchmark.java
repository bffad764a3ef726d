package org.ruleproof.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.benchmarks.features.Dimacs;
import org.ruleproof.benchmarks.features.Sat4jBackbone;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.JavaPeer;
import org.ruleproof.benchmarks.harness.Scoreboard;

/**
 * {@code status} and {@code check} of large feature models, beside a Sat4j loop for the backbone.
 */
public final class FeatureModelBenchmark implements Benchmark {
  private static final int RUNS = 3;

  /** A model, with how many core and dead features it is known to have. */
  private record Model(String name, Path file, int core, int dead) {}

  @Override
  public String name() {
    return "feature-models";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Optional<Path> uvl = Checkout.data("uvl");
    Optional<Path> dimacs = Checkout.data("dimacs");
    if (uvl.isEmpty() || dimacs.isEmpty()) {
      board.skipped("the feature models are not on this machine");
      return;
    }
    // The BusyBox that is published as UVL has lost its negations, which makes it far easier.
    Path busybox =
        Dimacs.toUvl(
            dimacs.get().resolve("busybox.dimacs"),
            Checkout.scratch(name()).resolve("busybox.uvl"));
    List<Model> models =
        List.of(
            new Model("automotive01", uvl.get().resolve("automotive01.uvl"), 100, 195),
            new Model("busybox", busybox, 13, 3_939),
            new Model("automotive02", uvl.get().resolve("automotive02.uvl"), 1_777, 10));
    String sample = Sat4jBackbone.CLAUSES + dimacs.get().resolve("busybox-small.dimacs");
    Command loop = JavaPeer.install(Sat4jBackbone.class, "org.ow2.sat4j", List.of(List.of(sample)));
    double product = 1;
    for (Model model : models) {
      product *= measure(board, model, loop);
    }
    board.atLeast(
        "status, geometric mean", Math.pow(product, 1.0 / models.size()), 5, "times faster");
  }

  /** Returns how many times faster {@code status} is. */
  private double measure(Scoreboard board, Model model, Command loop) throws Exception {
    String name = model.name();
    Path clauses = Checkout.scratch(name()).resolve(name + ".cnf");
    List<String> features = Dimacs.write(model.file(), clauses);
    List<Command.Run> runs =
        Command.inTurn(
            RUNS,
            // The start script picks its flags by the command and the model's file.
            loop.with("status", model.file(), Sat4jBackbone.CLAUSES + clauses),
            Command.ruleproof("status", model.file(), "--format", "json"),
            Command.ruleproof("check", model.file(), "--format", "json"));
    Command.Run peer = runs.get(0);
    Command.Run status = runs.get(1);
    Command.Run check = runs.get(2);

    JsonObject lists = JsonParser.parseString(status.output()).getAsJsonObject();
    require(
        lists.getAsJsonArray("always").size() == model.core()
            && lists.getAsJsonArray("never").size() == model.dead(),
        name + ": status is not the known one");
    if (peer.capped()) {
      board.note("%s: the loop was stopped at its cap, so its ratios are lower bounds", name);
    } else {
      require(fixed(lists).equals(fixed(peer.output(), features)), name + ": the loop disagrees");
    }
    board.faster("status of " + name, status.seconds(), peer.seconds(), 1);
    if (check.exit() != 0 || check.output().contains("\"undecided\"")) {
      board.missed("check of " + name + " gave no full answer");
    } else {
      board.faster("check of " + name, check.seconds(), peer.seconds(), 1);
    }
    board.atMost("memory to check " + name, check.megabytes(), 1024, "MB");
    return peer.seconds() / status.seconds();
  }

  /** The features that are always selected, and with a minus sign those that never are. */
  private static Set<String> fixed(JsonObject lists) {
    Set<String> fixed = new HashSet<>();
    for (JsonElement feature : lists.getAsJsonArray("always")) {
      fixed.add("+" + feature.getAsString());
    }
    for (JsonElement feature : lists.getAsJsonArray("never")) {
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

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
