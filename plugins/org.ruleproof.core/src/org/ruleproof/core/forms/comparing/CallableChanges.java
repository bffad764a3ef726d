package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Span;

/**
 * The changes to a package's tables and functions. They count only through the equations, and so
 * are only listed: a table's rows as the cause of a changed result, or for the sake of the forms
 * and packages that build on this one.
 */
final class CallableChanges {
  private static final int ROWS_NAMED = 3;

  private CallableChanges() {}

  static List<Change> between(PackageVersions versions) {
    List<Change> changes = new ArrayList<>();
    Map<String, Table> tables = new HashMap<>();
    versions.newer.tables().forEach(table -> tables.put(table.symbol(), table));
    Set<String> unused = unused(versions.older);
    Set<String> present = new HashSet<>(tables.keySet());
    versions.newer.functions().forEach(function -> present.add(function.name()));
    unused.stream()
        .filter(name -> !present.contains(name))
        .forEach(name -> changes.add(Change.listed(Kind.REMOVED, name, "`" + name + "` is gone")));
    for (Table was : versions.older.tables()) {
      Table now = tables.get(was.symbol());
      if (now != null) {
        change(was, now, versions)
            .map(how -> Change.listed(Kind.VALUE, now.symbol(), "The table `" + now + "` " + how))
            .ifPresent(changes::add);
      }
    }
    for (Function was : versions.older.functions()) {
      if (unused.contains(was.name())
          && present.contains(was.name())
          && isRewritten(was, versions)) {
        String message = "`%s`, which no equation uses, is rewritten and may give other values";
        changes.add(Change.listed(Kind.VALUE, was.name(), message.formatted(was.name())));
      }
    }
    return changes;
  }

  private static Optional<String> change(Table was, Table now, PackageVersions versions) {
    if (!was.computes() && versions.fingerprints.of(was) == versions.fingerprints.of(now)) {
      return Optional.empty();
    }
    return Stream.of(
            telling("has lost", rowsBeyond(was, now)), telling("has gained", rowsBeyond(now, was)))
        .flatMap(Optional::stream)
        .reduce((lost, gained) -> lost + ", and " + gained)
        .or(() -> rearrangement(was, now));
  }

  /** What tells apart two tables that have the same rows. */
  private static Optional<String> rearrangement(Table was, Table now) {
    boolean takesAll = now.policy() == HitPolicy.ALL;
    if (takesAll != (was.policy() == HitPolicy.ALL)) {
      return Optional.of(takesAll ? "now takes all rows that fit" : "now takes only one row");
    }
    boolean moved =
        !was.rows().list().stream()
            .map(Fingerprints::of)
            .toList()
            .equals(now.rows().list().stream().map(Fingerprints::of).toList());
    return Optional.of("has its overlapping rows in another order")
        .filter(how -> moved && now.rows().orderMatters());
  }

  /** The functions and tables that no equation or default reaches. */
  private static Set<String> unused(EquationPackage rules) {
    BitSet used = PackageVersions.behind(rules, rules.definitions());
    List<PackageDependencies.Node> nodes = rules.dependencies().nodes();
    return IntStream.range(0, nodes.size())
        .filter(node -> !used.get(node))
        .mapToObj(node -> nodes.get(node).name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean isRewritten(Function was, PackageVersions versions) {
    return versions.newer.functions().stream()
        .filter(now -> now.name().equals(was.name()))
        .noneMatch(now -> versions.areBuiltAlike(anyCall(was), anyCall(now)));
  }

  private static Expr anyCall(Function function) {
    Span place = function.place();
    return new Expr.Call(
        function,
        function.parameters().stream().<Expr>map(each -> new Expr.Local(each, place)).toList(),
        place);
  }

  /** The rows of one table that the other lacks. */
  static List<KeyedRow> rowsBeyond(Table table, Table other) {
    Set<Object> shared =
        other.rows().list().stream().map(Fingerprints::of).collect(Collectors.toSet());
    return table.rows().list().stream()
        .filter(row -> !shared.contains(Fingerprints.of(row)))
        .toList();
  }

  private static Optional<String> telling(String verb, List<KeyedRow> own) {
    String named =
        own.stream()
            .limit(ROWS_NAMED)
            .map(row -> "`" + row + "`")
            .collect(Collectors.joining(", "));
    String rest = own.size() > ROWS_NAMED ? " and " + (own.size() - ROWS_NAMED) + " more" : "";
    return own.isEmpty() ? Optional.empty() : Optional.of(verb + " " + named + rest);
  }
}
