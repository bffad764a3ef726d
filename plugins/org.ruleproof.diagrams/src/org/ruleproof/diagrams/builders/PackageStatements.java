package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;

/** All that is written in a package or inherited by it, and where. */
public final class PackageStatements {
  /**
   * A definition or a claim.
   *
   * @param node what it defines, as an index of {@link PackageDependencies#nodes}; else -1
   */
  public record Statement(int node, Span place, List<Expr> expressions) {}

  private final EquationPackage rules;
  private final List<Statement> statements = new ArrayList<>();

  public PackageStatements(EquationPackage rules) {
    this.rules = rules;
    for (Definition each : rules.definitions()) {
      define(each.place(), Stream.ofNullable(each.value()));
    }
    for (var function : rules.functions()) {
      Expr body = function.body();
      define(
          body == null ? function.place() : function.place().through(body.place()),
          Stream.ofNullable(body));
    }
    for (Table table : rules.tables()) {
      define(
          table.rows().list().stream().map(KeyedRow::place).reduce(table.place(), Span::through),
          table.mentions().stream());
    }
    Stream.of(
            rules.requires().stream(),
            rules.ensures().stream(),
            rules.examples().stream().flatMap(example -> example.expectations().stream()))
        .flatMap(claims -> claims)
        .forEach(
            claim -> statements.add(new Statement(-1, claim.place(), List.of(claim.condition()))));
  }

  /** The definitions come first, each at the index of its node. */
  public List<Statement> all() {
    return Collections.unmodifiableList(statements);
  }

  public Optional<Statement> around(Span place) {
    return statements.stream().filter(each -> each.place.encloses(place)).findFirst();
  }

  boolean inherits(Span place) {
    return !rules.owns(place) && around(place).isPresent();
  }

  private void define(Span place, Stream<Expr> expressions) {
    statements.add(new Statement(statements.size(), place, expressions.toList()));
  }
}
