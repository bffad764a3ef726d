package org.ruleproof.benchmarks.harness;

import java.util.List;

/**
 * Ruleproof and a peer at the same work. A public class in {@code org.ruleproof.benchmarks} that
 * implements this, with a constructor without parameters, is found and run.
 */
public interface Benchmark {
  /** What to call it on the command line. */
  String name();

  /** The Debian packages that its peer needs; they are installed before it runs. */
  default List<String> debianPackages() {
    return List.of();
  }

  /** Measures both sides and enters each target. It throws if their answers differ. */
  void run(Scoreboard board) throws Exception;
}
