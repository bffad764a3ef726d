package org.ruleproof.ide;

import java.nio.file.Path;
import org.ruleproof.core.findings.Span;

/** Files as editors know them: by absolute, normal path. */
public final class SourcePaths {
  private SourcePaths() {}

  public static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  public static Path fileOf(Span place) {
    return absolute(Path.of(place.file()));
  }
}
