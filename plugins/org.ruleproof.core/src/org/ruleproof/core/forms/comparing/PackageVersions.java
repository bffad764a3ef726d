package org.ruleproof.core.forms.comparing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;

/** Two versions of a package, with their inputs and equations matched by name. */
final class PackageVersions {
  final EquationPackage older;
  final EquationPackage newer;
  final DiffOptions options;
  final Fingerprints fingerprints = new Fingerprints();

  private final Renaming renaming;
  private final Map<String, Definition> olderByName = new HashMap<>();
  private final Set<Definition> rewritten = new HashSet<>();

  PackageVersions(EquationPackage older, EquationPackage newer, DiffOptions options) {
    this.older = older;
    this.newer = newer;
    this.options = options;
    renaming = Renaming.of(options.renames(), names(older), names(newer));
    older.definitions().forEach(each -> olderByName.put(renamed(each.name()), each));
    for (Definition now : newer.definitions()) {
      options.budget().check();
      Definition was = former(now);
      if (was == null || was.getClass() != now.getClass() || !isBuiltAlike(was, now)) {
        rewritten.add(now);
      }
    }
  }

  /** The name that something of the old version has in the new one. */
  String renamed(String name) {
    return renaming.apply(name);
  }

  @Nullable Definition former(Definition now) {
    return olderByName.get(now.name());
  }

  @Nullable Definition latter(Definition was) {
    return newer.definition(renamed(was.name())).orElse(null);
  }

  /** Whether a definition of the new version is new, or has another type, right side or default. */
  boolean isRewritten(Definition now) {
    return rewritten.contains(now);
  }

  /** Whether ranges alone do not tell which inputs each version accepts. */
  boolean haveRequires() {
    return !older.requires().isEmpty() || !newer.requires().isEmpty();
  }

  boolean isAnyRewritten() {
    return !rewritten.isEmpty();
  }

  boolean areBuiltAlike(Expr was, Expr now) {
    return fingerprints
        .of(was, read -> renamed(read.name()))
        .equals(fingerprints.of(now, Variable::name));
  }

  /** Each after those that it reads. */
  static List<Definition> inOrder(EquationPackage rules) {
    int[] component = rules.dependencies().graph().components();
    return rules.definitions().stream()
        .sorted(Comparator.comparingInt(definition -> -component[definition.slot()]))
        .toList();
  }

  /** Those that its right side or default mentions, in the bodies of functions too. */
  static List<Definition> reads(EquationPackage rules, Definition reader) {
    Expr value = reader.value();
    return value == null
        ? List.of()
        : Exprs.reads(value).stream().map(read -> rules.definitions().get(read.slot())).toList();
  }

  /** The nodes of its dependency graph that some definitions rest on, themselves included. */
  static BitSet behind(EquationPackage rules, Collection<? extends Definition> roots) {
    int[] slots = roots.stream().mapToInt(Definition::slot).toArray();
    BitSet behind = rules.dependencies().graph().reversed().reachableFrom(slots);
    Arrays.stream(slots).forEach(behind::set);
    return behind;
  }

  private boolean isBuiltAlike(Definition was, Definition now) {
    Expr before = was.value();
    Expr after = now.value();
    return ValueMapping.shape(was.type()).equals(ValueMapping.shape(now.type()))
        && (before == null || after == null
            ? before == null && after == null
            : areBuiltAlike(before, after));
  }

  private static Set<String> names(EquationPackage rules) {
    return rules.definitions().stream()
        .map(Definition::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
