package org.ruleproof.formats.uvl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ruleproof.formats.uvl.UvlPhrase.Role;
import org.ruleproof.io.loading.PathReference;

/** How one UVL file names another: by the folders below its own, joined by dots. */
public final class UvlImports {
  private static final String EXTENSION = ".uvl";

  private UvlImports() {}

  /** The file that the path of an import names, from the folder of the importing file. */
  public static String fileOf(String importPath) {
    return importPath.replace('.', '/') + EXTENSION;
  }

  /** Empty where UVL has no way to say it: for a file further up, or a name with a dot. */
  public static Optional<String> pathTo(Path importer, Path imported) {
    Path folder = importer.resolveSibling("");
    if (!imported.startsWith(folder) || !imported.toString().endsWith(EXTENSION)) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    folder.relativize(imported).forEach(part -> parts.add(part.toString()));
    String name = parts.remove(parts.size() - 1);
    parts.add(name.substring(0, name.length() - EXTENSION.length()));
    return parts.stream().anyMatch(part -> part.isEmpty() || part.matches("(?s).*[.\"].*"))
        ? Optional.empty()
        : Optional.of(parts.stream().map(UvlSyntax::spelling).collect(Collectors.joining(".")));
  }

  /** The paths of a file's imports. */
  public static List<PathReference> in(Path file, UvlSyntax syntax) {
    return syntax.lines().stream()
        .filter(line -> line.kind() == UvlLine.Kind.IMPORT)
        .flatMap(
            line -> line.first(Role.MODEL).flatMap(path -> reference(file, path, line)).stream())
        .toList();
  }

  private static Optional<PathReference> reference(Path file, UvlPhrase path, UvlLine line) {
    try {
      Path target = file.resolveSibling(fileOf(path.text())).toAbsolutePath().normalize();
      // A path with no alias is its own alias, which has to outlast it.
      String alias = line.first(Role.ALIAS).isPresent() ? "" : " as " + path.place().text();
      return Optional.of(
          new PathReference(
              path.place(), target, (from, to) -> pathTo(from, to).map(text -> text + alias)));
    } catch (InvalidPathException noFile) {
      return Optional.empty();
    }
  }
}
