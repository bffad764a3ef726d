package org.ruleproof.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.testing.Checkout;

/** The project's example files, as material for tests. */
public final class Examples {
  public static final Path FOLDER = Checkout.root().resolve("examples");

  private Examples() {}

  public static List<Path> ruleFiles() throws IOException {
    return in(FOLDER);
  }

  /** The examples, and the snippets with the rarer syntax. None has an error. */
  public static List<Path> withRareSyntax() throws IOException {
    Path syntax = FOLDER.resolveSibling("tests/unit/snippets/syntax");
    Stream<Path> rare =
        Stream.of("tables-claims-and-groups.rules", "lemmas-unknowns-and-families.rules")
            .map(syntax::resolve);
    return Stream.concat(ruleFiles().stream(), rare).toList();
  }

  /** The examples and the snippets, many of which are wrong on purpose. */
  public static List<Path> withSnippets() throws IOException {
    Path snippets = FOLDER.resolveSibling("tests/unit/snippets");
    return Stream.concat(ruleFiles().stream(), in(snippets).stream()).toList();
  }

  private static List<Path> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".rules")).sorted().toList();
    }
  }
}
