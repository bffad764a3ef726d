package org.ruleproof.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where benchmarks find their inputs and leave their files. */
public final class Checkout {
  private Checkout() {}

  /** The project's root. */
  public static Path root() {
    return Path.of(System.getProperty("ruleproof.root", ".")).toAbsolutePath();
  }

  /** A folder of other people's files, such as {@code uvl}, if this machine has it. */
  public static Optional<Path> data(String name) {
    String folder = System.getenv().getOrDefault("RULEPROOF_DATA", "../shared/data");
    return Optional.of(root().resolve(folder).resolve(name).normalize()).filter(Files::isDirectory);
  }

  /** A folder for generated inputs and outputs, which a clean build removes. */
  public static Path scratch(String name) throws IOException {
    return Files.createDirectories(root().resolve("benchmarks/target/scratch").resolve(name));
  }
}
