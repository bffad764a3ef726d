package org.ruleproof.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
public final class Checkout {
  private Checkout() {}

  /** The project's root. */
  public static Path root() {
    return Path.of(System.getProperty("ruleproof.root", "../..")).toAbsolutePath().normalize();
  }

  public static Path example(String name) {
    return root().resolve("examples").resolve(name);
  }

  /**
   * Other people's files, such as {@code uvl}, from the folder that {@code RULEPROOF_DATA} names.
   * The test is skipped where they are absent.
   */
  public static Path data(String name) {
    String folder = System.getenv().getOrDefault("RULEPROOF_DATA", "../shared/data");
    Path path = root().resolve(folder).resolve(name).normalize();
    assumeTrue(Files.exists(path), () -> "there is no " + path);
    return path;
  }
}
