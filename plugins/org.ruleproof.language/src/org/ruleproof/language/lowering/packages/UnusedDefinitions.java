package org.ruleproof.language.lowering.packages;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.lowering.PackageCalls;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Name;

/**
 * Finds the inputs, tables, functions and externals of a package that nothing else mentions: not in
 * the package, and not in a block of the file that builds on it.
 */
final class UnusedDefinitions {
  private UnusedDefinitions() {}

  static List<Finding> in(EquationPackage rules, List<BlockDeclaration> heirs) {
    PackageDependencies dependencies = rules.dependencies();
    BitSet claimed = new BitSet();
    Stream.of(
            rules.requires().stream(),
            rules.ensures().stream(),
            rules.examples().stream().flatMap(example -> example.expectations().stream()))
        .flatMap(claims -> claims.flatMap(Claim::expressions))
        .forEach(part -> dependencies.mentionedIn(part).forEach(claimed::set));
    List<PackageDependencies.Node> suspects =
        IntStream.range(0, dependencies.nodes().size())
            .filter(node -> !claimed.get(node))
            .filter(
                node ->
                    dependencies
                        .graph()
                        .successors(node)
                        .intStream()
                        .allMatch(user -> user == node))
            .mapToObj(dependencies.nodes()::get)
            .filter(
                node ->
                    node.kind() != PackageDependencies.Kind.EQUATION && rules.owns(node.place()))
            .toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    // Heirs are lowered later, so this goes by the names that they spell.
    Set<String> elsewhere = new HashSet<>();
    heirs.forEach(heir -> heir.eAllContents().forEachRemaining(node -> note(node, elsewhere)));
    rules
        .examples()
        .forEach(
            example -> example.settings().keySet().forEach(input -> elsewhere.add(input.name())));
    return suspects.stream()
        .filter(node -> !elsewhere.contains(node.name()))
        .filter(
            node ->
                node.kind() != PackageDependencies.Kind.INPUT
                    || heirs.stream().noneMatch(PackageCalls::mayBeIn))
        .map(UnusedDefinitions::finding)
        .toList();
  }

  private static Finding finding(PackageDependencies.Node node) {
    String kind = node.kind().name().toLowerCase(Locale.ROOT);
    return Finding.of(
        Code.UNUSED,
        node.place(),
        node.name(),
        "nothing uses the " + kind + " `" + node.name() + "`");
  }

  private static void note(EObject node, Set<String> names) {
    if (node instanceof Name name) {
      names.add(WrittenNames.of(name));
    }
  }
}
