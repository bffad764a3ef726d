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

  /** Other people's files, such as {@code uvl}. The test is skipped where they are absent. */
  public static Path data(String name) {
    Path path = root().resolveSibling("shared").resolve("data").resolve(name);
    assumeTrue(Files.exists(path), () -> "there is no " + path);
    return path;
  }
}
