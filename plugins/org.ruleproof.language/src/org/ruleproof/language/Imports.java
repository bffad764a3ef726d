package org.ruleproof.language;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.PackageBlock;

/**
 * What the imports of a file bring: the packages of those files and of theirs, and any failures.
 */
final class Imports {
  private final Map<String, Map<BlockDeclaration, LoweredBlock>> packages = new LinkedHashMap<>();
  private final Set<Finding> failures = new LinkedHashSet<>();
  private final Set<Path> dependencies = new LinkedHashSet<>();

  void add(FileLowering imported) {
    RuleFile file = imported.file();
    Set<String> own = new HashSet<>();
    for (LoweredBlock block : file.blocks()) {
      if (block.syntax() instanceof PackageBlock && own.add(block.part().name())) {
        add(block);
      }
    }
    imported
        .imports()
        .packages
        .forEach(
            (name, blocks) -> {
              if (!own.contains(name)) {
                blocks.values().forEach(this::add);
              }
            });
    failures.addAll(file.document().problems());
    dependencies.addAll(file.dependencies());
  }

  private void add(LoweredBlock block) {
    packages
        .computeIfAbsent(block.part().name(), name -> new LinkedHashMap<>())
        .put(block.syntax(), block);
  }

  void fail(Finding failure) {
    failures.add(failure);
  }

  void dependOn(Path file) {
    dependencies.add(file.toAbsolutePath().normalize());
  }

  List<LoweredBlock> packagesNamed(String name) {
    return List.copyOf(packages.getOrDefault(name, Map.of()).values());
  }

  Stream<LoweredBlock> packages() {
    return packages.values().stream().flatMap(blocks -> blocks.values().stream());
  }

  /** What went wrong outside any block, here or in an imported file. */
  List<Finding> failures() {
    return List.copyOf(failures);
  }

  Set<Path> dependencies() {
    return Collections.unmodifiableSet(dependencies);
  }
}
