package org.ruleproof.ide.uvl;

import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** Reads the texts of these tests. */
final class Uvl {
  static final Path FILE = Path.of("model.uvl");

  static final String BIKE =
      """
      namespace Bikes
      features
      \tBike {abstract}
      \t\tmandatory
      \t\t\tFrame
      \t\t\t\talternative
      \t\t\t\t\tSteel {weight 3}
      \t\t\t\t\tCarbon {weight 1, note 'stiff'}
      \t\toptional
      \t\t\t// For one child.
      \t\t\t"Child seat" {weight 2}
      \t\t\tInteger Gears
      \t\t\tMotor
      constraints
      \t"Child seat" => Steel
      \tsum(weight) < 9 & Steel.weight < 4
      \t!Motor
      """;

  private Uvl() {}

  static EditedFile read(String text) {
    return EditedFile.of(Workspace.STANDARD.open(FILE, text), Workspace.STANDARD).orElseThrow();
  }

  static List<Finding> findings(EditedFile file) {
    return Uncached.findings(file.loaded().document());
  }
}
