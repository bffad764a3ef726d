package org.ruleproof.io.loading;

import java.nio.file.Path;
import java.util.Optional;
import org.ruleproof.core.findings.Span;

/**
 * A place in a file that names another file, such as the path of an import.
 *
 * @param target absolute and normal, whether or not it exists
 */
public record PathReference(Span place, Path target, Notation notation) {
  /** How a path is written at such a place. */
  @FunctionalInterface
  public interface Notation {
    /** The text by which the one file names the other, if it can. Both paths are absolute. */
    Optional<String> write(Path file, Path target);
  }
}
