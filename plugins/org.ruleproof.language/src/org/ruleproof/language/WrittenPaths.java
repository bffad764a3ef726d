package org.ruleproof.language;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.lowering.packages.StoredRows;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.LoadDeclaration;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.syntax.Lexemes;
import org.ruleproof.language.syntax.SyntaxTree;

/** The paths that the imports, tables and loads of a rule file name. */
public final class WrittenPaths {
  private WrittenPaths() {}

  /** In reading order. One that is written as an absolute path stays one. */
  static List<PathReference> in(Path file, SyntaxTree tree) {
    List<EObject> statements = new ArrayList<>(tree.root().getImports());
    tree.root().getBlocks().forEach(block -> statements.addAll(block.getMembers()));
    List<PathReference> references = new ArrayList<>();
    for (TextLiteral path : statements.stream().flatMap(WrittenPaths::pathOf).toList()) {
      boolean isAbsolute = new File(Lexemes.text(path.getText())).isAbsolute();
      PathReference.Notation notation =
          (from, to) -> Optional.of(isAbsolute ? literal(to) : relative(from, to));
      target(file, path)
          .ifPresent(
              target -> references.add(new PathReference(tree.span(path), target, notation)));
    }
    return references;
  }

  /** The absolute path that a text of the file names, if it is such a path. */
  static Optional<Path> target(Path file, TextLiteral literal) {
    return pathOf(literal.eContainer())
        .filter(literal::equals)
        .findAny()
        .map(path -> FileContext.resolve(file, Lexemes.text(path.getText())))
        .map(target -> target.toAbsolutePath().normalize());
  }

  /** The text, in its quotes, by which one file names another. Both paths are absolute. */
  public static String relative(Path file, Path target) {
    Path folder = file.resolveSibling("");
    return literal(target.startsWith(folder.getRoot()) ? folder.relativize(target) : target);
  }

  private static String literal(Path path) {
    return Spelling.text(path.toString().replace(File.separatorChar, '/'));
  }

  private static Stream<TextLiteral> pathOf(EObject statement) {
    if (statement instanceof Import line) {
      return Stream.of(line.getPath());
    } else if (statement instanceof LoadDeclaration load) {
      return Stream.ofNullable(load.getFile());
    } else if (statement instanceof TableDeclaration table) {
      return Stream.ofNullable(table.getFile())
          .filter(path -> !Lexemes.text(path.getText()).startsWith(StoredRows.DATABASE));
    }
    return Stream.empty();
  }
}
