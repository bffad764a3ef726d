package org.ruleproof.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that hold rules. A file's name says which it is. */
public enum FileKind {
  RULES(".rules"),
  FEATURE_MODEL(".uvl"),
  WORKBOOK(".xlsx", ".xls");

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
  private final List<String> endings;

  FileKind(String... endings) {
    this.endings = List.of(endings);
  }

  public static Optional<FileKind> of(Path file) {
    return Stream.of(values()).filter(kind -> kind.matches(file)).findFirst();
  }

  public static boolean isKnown(Path file) {
    return of(file).isPresent();
  }

  public boolean matches(Path file) {
    return endings.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
  }
}
