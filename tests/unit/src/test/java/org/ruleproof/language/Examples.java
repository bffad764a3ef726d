package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's example files, as material for tests. */
public final class Examples {
  public static final Path FOLDER = Path.of(System.getProperty("ruleproof.root"), "examples");

  private Examples() {}

  public static List<Path> ruleFiles() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".rules")).sorted().toList();
    }
  }
}
