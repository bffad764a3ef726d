package org.ruleproof.benchmarks.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the benchmarks named by the arguments, or all, and exits with 1 if a target is not met. */
public final class Runner {
  private static final String PACKAGE = "org.ruleproof.benchmarks";

  private Runner() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Benchmark> benchmarks = discover();
    List<String> names = List.of(arguments);
    if (!benchmarks.keySet().containsAll(names)) {
      System.err.println("The benchmarks are: " + String.join(", ", benchmarks.keySet()));
      System.exit(2);
    }
    Scoreboard board = new Scoreboard(System.out);
    for (Benchmark benchmark : benchmarks.values()) {
      if (names.equals(List.of(benchmark.name()))) {
        run(benchmark, board);
      } else if (names.isEmpty() || names.contains(benchmark.name())) {
        fork(benchmark, board);
      }
    }
    System.exit(board.finish() ? 0 : 1);
  }

  private static void run(Benchmark benchmark, Scoreboard board) {
    System.out.println(benchmark.name());
    try {
      install(benchmark.debianPackages());
      benchmark.run(board);
    } catch (Exception | AssertionError failure) {
      board.failed(failure);
    }
  }

  /** In a JVM of its own, so that no benchmark meets the compiled code and heap of another. */
  private static void fork(Benchmark benchmark, Scoreboard board)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(Command.java(Runner.class, benchmark.name()).words());
    words.addAll(1, ManagementFactory.getRuntimeMXBean().getInputArguments());
    Process child =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    boolean tallied;
    try (BufferedReader output = child.inputReader(StandardCharsets.UTF_8)) {
      tallied = board.adopt(output.lines());
    }
    int exit = child.waitFor();
    if (!tallied) {
      board.failed(new IOException(benchmark.name() + " ended with status " + exit));
    }
  }

  private static void install(List<String> packages) throws IOException, InterruptedException {
    Command installer =
        Command.of(Checkout.root().resolve("releng/need-packages"), "time")
            .with(packages.toArray());
    if (new ProcessBuilder(installer.words()).inheritIO().start().waitFor() != 0) {
      throw new IOException("could not install " + packages);
    }
  }

  private static Map<String, Benchmark> discover() throws Exception {
    Path classes =
        Path.of(Runner.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Map<String, Benchmark> benchmarks = new TreeMap<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(classes.resolve(PACKAGE.replace('.', '/')), "*.class")) {
      for (Path file : files) {
        String name = PACKAGE + "." + file.getFileName().toString().replace(".class", "");
        Class<?> type = Class.forName(name, false, Runner.class.getClassLoader());
        if (Benchmark.class.isAssignableFrom(type)) {
          Benchmark benchmark = type.asSubclass(Benchmark.class).getConstructor().newInstance();
          benchmarks.put(benchmark.name(), benchmark);
        }
      }
    }
    return benchmarks;
  }
}
