package org.ruleproof.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.language.lowering.CalleeNames;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.lowering.TypeWording;
import org.ruleproof.language.lowering.UnknownNames;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.PackageReference;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.symbols.UnresolvedName;
import org.ruleproof.language.syntax.BlockKind;

/**
 * The names of a file's blocks, and the packages that each names after {@code extends} or {@code
 * uses}, or calls.
 */
final class BlockNames {
  /**
   * What a block builds on.
   *
   * @param incomplete whether something that it names is missing
   * @param problems those of the block's heading, and the errors that it inherits
   */
  record Parents(
      List<LoweredBlock> found, CalleeNames callees, boolean incomplete, List<Finding> problems) {}

  private final FileContext file;
  private final Imports imports;
  private final List<BlockDeclaration> blocks;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<BlockDeclaration, Finding> loops = new HashMap<>();
  private final Map<BlockDeclaration, List<Name>> calls = new HashMap<>();
  private final int[] component;
  private final Digraph builtOnBy;

  BlockNames(FileContext file, Imports imports) {
    this.file = file;
    this.imports = imports;
    this.blocks = file.tree().root().getBlocks();
    for (int i = 0; i < blocks.size(); i++) {
      indexes.putIfAbsent(WrittenNames.of(blocks.get(i).getName()), i);
    }
    Digraph builtOn = new Digraph(blocks.size());
    Digraph needs = new Digraph(blocks.size());
    boolean anyPackage = !packages().isEmpty();
    for (int i = 0; i < blocks.size(); i++) {
      BlockDeclaration block = blocks.get(i);
      List<Name> called =
          anyPackage ? CalledNames.in(block, this::isPackage, () -> lineage(block)) : List.of();
      calls.put(block, called);
      for (int parent : ownPackages(parentNames(block))) {
        builtOn.addEdge(i, parent);
        needs.addEdge(i, parent);
      }
      for (int callee : ownPackages(called)) {
        needs.addEdge(i, callee);
      }
    }
    component = needs.components();
    builtOnBy = builtOn.reversed();
    Map<Integer, Finding> byComponent = new HashMap<>();
    needs.loops().forEach(loop -> byComponent.put(component[loop[0]], loop(loop)));
    for (int i = 0; i < blocks.size(); i++) {
      Finding loop = byComponent.get(component[i]);
      if (loop != null) {
        loops.put(blocks.get(i), loop);
      }
    }
  }

  List<BlockDeclaration> parentsFirst() {
    return IntStream.range(0, blocks.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> component[index]))
        .map(blocks::get)
        .toList();
  }

  /** The blocks of the file that extend or use this one, directly or not. */
  List<BlockDeclaration> heirsOf(BlockDeclaration block) {
    int index = Objects.requireNonNull(indexes.get(WrittenNames.of(block.getName())));
    return builtOnBy.reachableFrom(index).stream().mapToObj(blocks::get).toList();
  }

  Parents parentsOf(BlockDeclaration block, Map<BlockDeclaration, LoweredBlock> lowered) {
    List<Finding> problems = new ArrayList<>();
    declare(block, problems);
    List<LoweredBlock> found = new ArrayList<>();
    for (Name name : parentNames(block)) {
      resolve(name, block, lowered, problems).ifPresent(found::add);
    }
    Map<String, LoweredBlock> callees = new LinkedHashMap<>();
    Set<String> failed = new HashSet<>();
    for (Name name : calls.getOrDefault(block, List.of())) {
      String spelt = WrittenNames.of(name);
      resolve(name, block, lowered, problems)
          .ifPresentOrElse(callee -> callees.put(spelt, callee), () -> failed.add(spelt));
    }
    Stream.concat(found.stream(), callees.values().stream())
        .flatMap(other -> other.part().problems().stream())
        .filter(problem -> problem.code().stopsCommands())
        .forEach(problems::add);
    Optional.ofNullable(loops.get(block)).ifPresent(problems::add);
    boolean incomplete =
        found.size() < parentNames(block).size() || found.stream().anyMatch(LoweredBlock::orphan);
    return new Parents(
        found,
        new CalleeNames(callees, failed, this::packages),
        incomplete,
        List.copyOf(new LinkedHashSet<>(problems)));
  }

  /** Nothing for a block in a ring, since not all that it names can be lowered before it. */
  private Optional<LoweredBlock> resolve(
      Name name,
      BlockDeclaration user,
      Map<BlockDeclaration, LoweredBlock> lowered,
      List<Finding> problems) {
    Integer index = ownPackage(WrittenNames.of(name));
    LoweredBlock found = index == null ? imported(name, problems) : lowered.get(blocks.get(index));
    if (index != null) {
      file.symbols().record(file.tree().span(name), symbol(blocks.get(index), file));
    }
    return loops.containsKey(user) ? Optional.empty() : Optional.ofNullable(found);
  }

  /** A block and those that it builds on, before they are lowered. */
  private Set<BlockDeclaration> lineage(BlockDeclaration block) {
    Set<BlockDeclaration> met = new HashSet<>(Set.of(block));
    Deque<BlockDeclaration> open = new ArrayDeque<>(met);
    while (!open.isEmpty()) {
      for (Name parent : parentNames(open.remove())) {
        Integer index = ownPackage(WrittenNames.of(parent));
        if (index == null) {
          LoweredBlock.ancestors(imports.packagesNamed(WrittenNames.of(parent)))
              .forEach(ancestor -> met.add(ancestor.syntax()));
        } else if (met.add(blocks.get(index))) {
          open.add(blocks.get(index));
        }
      }
    }
    return met;
  }

  private boolean isPackage(String name) {
    return ownPackage(name) != null || !imports.packagesNamed(name).isEmpty();
  }

  private List<Integer> ownPackages(List<? extends Name> names) {
    return names.stream()
        .map(name -> ownPackage(WrittenNames.of(name)))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private void declare(BlockDeclaration block, List<Finding> problems) {
    Symbol symbol = symbol(block, file);
    file.symbols().record(symbol.place(), symbol);
    BlockDeclaration first = blocks.get(Objects.requireNonNull(indexes.get(symbol.name())));
    if (first != block) {
      String message = "this file already has a block named `" + symbol.name() + "`";
      problems.add(Finding.of(Code.DUPLICATE_NAME, symbol.place(), symbol.name(), message));
    }
  }

  private @Nullable Integer ownPackage(String name) {
    Integer index = indexes.get(name);
    return index != null && blocks.get(index) instanceof PackageBlock ? index : null;
  }

  private @Nullable LoweredBlock imported(Name use, List<Finding> problems) {
    String name = WrittenNames.of(use);
    Span place = file.tree().span(use);
    List<LoweredBlock> candidates = imports.packagesNamed(name);
    if (candidates.size() == 1) {
      file.symbols().record(place, symbol(candidates.get(0).syntax(), candidates.get(0).file()));
      return candidates.get(0);
    }
    if (candidates.size() > 1) {
      List<String> files = candidates.stream().map(each -> "`" + each.file().path() + "`").toList();
      String message = "`%s` is a package in %s".formatted(name, TypeWording.series(files, "and"));
      problems.add(Finding.of(Code.AMBIGUOUS_NAME, place, name, message));
    } else if (imports.failures().isEmpty()) {
      file.symbols().record(new UnresolvedName(place, this::packages, null));
      problems.add(UnknownNames.finding(place, name, "package", packages()));
    } else {
      problems.addAll(imports.failures());
    }
    return null;
  }

  private List<Symbol> packages() {
    return Stream.concat(
            blocks.stream().filter(PackageBlock.class::isInstance).map(own -> symbol(own, file)),
            imports.packages().map(other -> symbol(other.syntax(), other.file())))
        .toList();
  }

  private Finding loop(int[] loop) {
    List<BlockLoops.Step> ring = new ArrayList<>();
    for (int i = 0; i < loop.length; i++) {
      BlockDeclaration block = blocks.get(loop[i]);
      int next = loop[(i + 1) % loop.length];
      Span call =
          ownPackages(parentNames(block)).contains(next)
              ? null
              : calls.getOrDefault(block, List.of()).stream()
                  .filter(name -> Objects.equals(ownPackage(WrittenNames.of(name)), next))
                  .findFirst()
                  .map(file.tree()::span)
                  .orElseThrow();
      ring.add(
          new BlockLoops.Step(
              WrittenNames.of(block.getName()), file.tree().span(block.getName()), call));
    }
    return BlockLoops.finding(ring);
  }

  private static List<PackageReference> parentNames(BlockDeclaration block) {
    if (block instanceof PackageBlock heir) {
      return heir.getParents();
    }
    return block instanceof FormBlock form && form.getUses() != null
        ? List.of(form.getUses())
        : List.of();
  }

  private static Symbol symbol(BlockDeclaration block, FileContext file) {
    SymbolKind kind = SymbolKind.valueOf(BlockKind.of(block).name());
    Name name = block.getName();
    return new Symbol(kind, WrittenNames.of(name), file.tree().span(name), file.tree().span(block));
  }
}
