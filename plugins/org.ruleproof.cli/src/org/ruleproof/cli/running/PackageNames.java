package org.ruleproof.cli.running;

import java.util.List;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;

/** Finds the variables of a package that a command names. */
final class PackageNames {
  private PackageNames() {}

  static List<Definition> variables(EquationPackage rules, List<String> names) {
    return names.stream()
        .distinct()
        .map(name -> variable(rules, name, "variable", rules.definitions()))
        .toList();
  }

  /**
   * The variable of that name.
   *
   * @param likely what to suggest if there is none
   */
  static Definition variable(
      EquationPackage rules, String name, String noun, List<? extends Definition> likely) {
    return rules
        .definition(name)
        .orElseThrow(
            () ->
                CommandFailure.unknown(noun, name, likely.stream().map(Definition::name).toList()));
  }
}
