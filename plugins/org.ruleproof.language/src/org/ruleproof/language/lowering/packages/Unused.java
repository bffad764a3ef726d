package org.ruleproof.language.lowering.packages;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.equations.Dependencies;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.lowering.Names;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.RulesFile;

/**
 * Finds the inputs, tables, functions and externals of a package that nothing else mentions: not in
 * the package, and not in a block of the file that builds on it.
 */
final class Unused {
  private Unused() {}

  static List<Finding> in(EquationPackage rules, PackageBlock block) {
    Dependencies dependencies = rules.dependencies();
    BitSet claimed = new BitSet();
    Stream.concat(
            rules.ensures().stream(),
            rules.examples().stream().flatMap(example -> example.expectations().stream()))
        .forEach(claim -> dependencies.mentionedIn(claim.condition()).forEach(claimed::set));
    List<Dependencies.Node> suspects =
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
            .filter(node -> node.kind() != Dependencies.Kind.EQUATION && rules.owns(node.place()))
            .toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    // Heirs are lowered later, so this goes by the names that they spell.
    Set<String> elsewhere = new HashSet<>();
    heirs(block)
        .forEach(heir -> heir.eAllContents().forEachRemaining(node -> note(node, elsewhere)));
    rules
        .examples()
        .forEach(
            example -> example.settings().keySet().forEach(input -> elsewhere.add(input.name())));
    return suspects.stream()
        .filter(node -> !elsewhere.contains(node.name()))
        .map(Unused::finding)
        .toList();
  }

  private static Finding finding(Dependencies.Node node) {
    String kind = node.kind().name().toLowerCase(Locale.ROOT);
    return Finding.of(
        Code.UNUSED,
        node.place(),
        node.name(),
        "nothing uses the " + kind + " `" + node.name() + "`");
  }

  /** The blocks of the file that extend or use the package, directly or not. */
  static Set<BlockDeclaration> heirs(PackageBlock block) {
    Set<BlockDeclaration> heirs = new HashSet<>();
    Deque<BlockDeclaration> open = new ArrayDeque<>(List.of(block));
    while (!open.isEmpty()) {
      String parent = Names.of(open.pop().getName());
      for (BlockDeclaration other : ((RulesFile) block.eContainer()).getBlocks()) {
        if (parents(other).anyMatch(parent::equals) && heirs.add(other)) {
          open.push(other);
        }
      }
    }
    return heirs;
  }

  private static void note(EObject node, Set<String> names) {
    if (node instanceof Name name) {
      names.add(Names.of(name));
    }
  }

  private static Stream<String> parents(BlockDeclaration block) {
    if (block instanceof PackageBlock heir) {
      return heir.getParents().stream().map(Names::of);
    }
    return block instanceof FormBlock form
        ? Stream.ofNullable(form.getUses()).map(Names::of)
        : Stream.empty();
  }
}
