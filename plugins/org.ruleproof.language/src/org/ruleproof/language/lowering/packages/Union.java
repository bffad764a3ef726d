package org.ruleproof.language.lowering.packages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.symbols.Symbol;

/**
 * The paper's union of packages: of two definitions of a name the later wins, and stands where the
 * first did. Namesakes within one package both stay, to be reported as duplicates.
 */
final class Union {
  /**
   * A definition that is in force.
   *
   * @param overridden what it replaces: the definition that fixed the name's type
   */
  record Winner<D>(D definition, @Nullable D overridden) {}

  private final List<Member> members;

  private Union(Stream<BlockDeclaration> packages) {
    members = packages.<Member>flatMap(block -> block.getMembers().stream()).toList();
  }

  /** The packages that a block builds on. */
  static Union ofAncestors(BlockContext context) {
    return new Union(ancestors(context));
  }

  /** A package, and those that it builds on. */
  static Union of(PackageBlock block, BlockContext context) {
    return new Union(Stream.concat(ancestors(context), Stream.of(block)));
  }

  /** Every member, overridden or not. */
  List<Member> members() {
    return members;
  }

  List<TypeDeclaration> types() {
    List<TypeDeclaration> all = BlockContext.only(TypeDeclaration.class, members);
    return winners(all, TypeDeclaration::getName, (earlier, later) -> true).stream()
        .map(Winner::definition)
        .toList();
  }

  /**
   * The definitions in force, where a later one replaces those namesakes that it {@code rivals}.
   */
  static <D> List<Winner<D>> winners(
      List<D> definitions, Function<D, Name> name, BiPredicate<D, D> rivals) {
    List<Winner<D>> winners = new ArrayList<>();
    Map<String, List<Integer>> namesakes = new HashMap<>();
    for (D later : definitions) {
      Name spelt = name.apply(later);
      List<Integer> places =
          namesakes.computeIfAbsent(WrittenNames.of(spelt), key -> new ArrayList<>(1));
      Optional<Integer> replaced =
          places.stream()
              .filter(at -> blockOf(name.apply(winners.get(at).definition())) != blockOf(spelt))
              .filter(at -> rivals.test(winners.get(at).definition(), later))
              .findFirst();
      if (replaced.isPresent()) {
        Winner<D> earlier = winners.get(replaced.get());
        D first = Objects.requireNonNullElse(earlier.overridden(), earlier.definition());
        winners.set(replaced.get(), new Winner<>(later, first));
      } else {
        places.add(winners.size());
        winners.add(new Winner<>(later, null));
      }
    }
    return winners;
  }

  /** The model of the ancestor in which the node is written, unless errors left it none. */
  static Optional<EquationPackage> origin(EObject node, BlockContext context) {
    EObject block = blockOf(node);
    return context.ancestors().stream()
        .filter(ancestor -> ancestor.syntax() == block)
        .findFirst()
        .map(ancestor -> (EquationPackage) ancestor.part().block());
  }

  /** Says that an override has not kept its type. */
  static Finding changedType(Symbol override, String now, Symbol overridden, String before) {
    String message =
        "`%s` is %s, but it overrides one that is %s; an override keeps its type"
            .formatted(override.name(), now, before);
    return Finding.of(Code.TYPE_MISMATCH, override.place(), override.name(), message)
        .because(List.of(Cause.at(overridden.extent())));
  }

  private static EObject blockOf(EObject node) {
    EObject block = node;
    while (!(block instanceof BlockDeclaration)) {
      block = block.eContainer();
    }
    return block;
  }

  private static Stream<BlockDeclaration> ancestors(BlockContext context) {
    return context.ancestors().stream().map(LoweredBlock::syntax);
  }
}
