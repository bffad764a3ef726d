package org.ruleproof.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.LoadDeclaration;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.syntax.Lexemes;

/** Files as editors know them: by absolute, normal path. */
public final class Places {
  private Places() {}

  public static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  public static Path fileOf(Span place) {
    return absolute(Path.of(place.file()));
  }

  /** The file that a text names, if it is the path of an import, a table or a load. */
  public static Optional<Path> namedBy(TextLiteral literal, RuleFile file) {
    EObject holder = literal.eContainer();
    boolean isPath =
        holder instanceof Import
            || holder instanceof LoadDeclaration
            || (holder instanceof TableDeclaration table && table.getFile() == literal);
    return isPath
        ? Optional.ofNullable(FileContext.resolve(file.path(), Lexemes.text(literal.getText())))
            .map(Places::absolute)
        : Optional.empty();
  }
}
