package org.ruleproof.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.language.lowering.PackageCalls;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.ExternalDeclaration;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TestDeclaration;
import org.ruleproof.language.rules.TypeDeclaration;

/** Finds where the text of a block calls a package, before any name in it is resolved. */
final class CalledNames {
  private CalledNames() {}

  /**
   * The names that are invoked and mean a package.
   *
   * @param lineage the block and those that it builds on, whose functions and types hide a package
   */
  static List<Name> in(
      BlockDeclaration block,
      Predicate<String> isPackage,
      Supplier<Set<BlockDeclaration>> lineage) {
    List<Name> names = new ArrayList<>();
    block
        .eAllContents()
        .forEachRemaining(
            node -> {
              if (node instanceof Invocation call
                  && isPackage.test(WrittenNames.of(call.getFunction()))) {
                names.add(call.getFunction());
              }
            });
    if (!names.isEmpty()) {
      Set<String> hidden = new HashSet<>();
      lineage
          .get()
          .forEach(
              each ->
                  each.eAllContents()
                      .forEachRemaining(
                          node -> callableName(node).map(WrittenNames::of).ifPresent(hidden::add)));
      names.removeIf(
          name ->
              hidden.contains(WrittenNames.of(name))
                  || PackageCalls.isBuiltIn(WrittenNames.of(name)));
    }
    return names;
  }

  private static Optional<Name> callableName(EObject node) {
    boolean callable =
        node instanceof FunctionDefinition
            || node instanceof TableDeclaration
            || node instanceof ExternalDeclaration
            || node instanceof TestDeclaration
            || node instanceof TypeDeclaration;
    return callable ? Optional.ofNullable(((Declaration) node).getName()) : Optional.empty();
  }
}
