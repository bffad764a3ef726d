package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.associons.Associons.Repeat;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.values.Value;

/** Finds {@code arity-mismatch} and {@code never-applies}: terms that miss their relation. */
final class RelationCheck {
  /** Looking for a near name reads all names, so it is done for the first few findings only. */
  private static final int MOST_SUGGESTIONS = 100;

  private final TermIndex ever = new TermIndex();
  private final TermIndex soFar = new TermIndex();
  private final Set<TuplePattern> misshapen = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();
  private final NamedConstants named;
  private boolean repeated;

  private RelationCheck(Associons block) {
    named = new NamedConstants(block);
  }

  static List<Finding> findings(Associons block) {
    RelationCheck check = new RelationCheck(block);
    check.arities(block);
    check.matches(block);
    return check.findings;
  }

  private void arities(Associons block) {
    Map<Value, TuplePattern> firstUse = new HashMap<>();
    for (TuplePattern term : block.terms()) {
      TuplePattern first =
          term.relation().map(name -> firstUse.putIfAbsent(name, term)).orElse(term);
      if (first.arity() != term.arity()) {
        misshapen.add(term);
        String name = term.subject();
        String message =
            "`%s` has %s here, but %s on line %s"
                .formatted(name, elements(term), first.arity() - 1, first.place().line());
        findings.add(
            Finding.of(Code.ARITY_MISMATCH, term.place(), name, message)
                .because(List.of(Cause.at(first.place())))
                .advising("Tuples of different lengths never match."));
      }
    }
  }

  private void matches(Associons block) {
    List<TuplePattern> given = new ArrayList<>(block.facts());
    block.loads().forEach(load -> given.add(load.term()));
    given.forEach(soFar::add);
    given.forEach(ever::add);
    block.statements().stream()
        .map(Statement::right)
        .filter(term -> !term.negated())
        .forEach(ever::add);
    for (int i = 0; i < block.statements().size(); i++) {
      Statement statement = block.statements().get(i);
      Optional<Repeat> repeat = block.repeatAround(i);
      repeated = repeat.isPresent();
      if (repeated && repeat.get().from() == i) {
        addReachable(block.statementsOf(repeat.get()));
      }
      int before = findings.size();
      for (TuplePattern term : statement.left()) {
        if (term.negated()) {
          require(ever, statement, term, "so `non` always holds");
        } else {
          require(soFar, statement, term, "so this statement never applies");
        }
      }
      if (statement.right().negated()) {
        require(soFar, statement, statement.right(), "so this statement deletes nothing");
      } else {
        soFar.add(statement.right());
      }
      if (findings.size() == before) {
        named.hint(statement).ifPresent(findings::add);
      }
    }
  }

  /** In a {@code repeat}, a statement also sees what later ones add, if they ever apply. */
  private void addReachable(List<Statement> statements) {
    List<Statement> waiting = new ArrayList<>(statements);
    waiting.removeIf(each -> each.right().negated());
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      waiting.removeIf(this::addIfReachable);
    }
  }

  private boolean addIfReachable(Statement statement) {
    boolean reachable =
        statement.left().stream().allMatch(term -> term.negated() || soFar.canMatch(term));
    if (reachable) {
      soFar.add(statement.right());
    }
    return reachable;
  }

  private void require(
      TermIndex producers, Statement statement, TuplePattern term, String consequence) {
    if (producers.canMatch(term) || misshapen.contains(term)) {
      return;
    }
    boolean later = ever.canMatch(term);
    TuplePattern tuple = new TuplePattern(false, term.elements(), term.place());
    String message =
        "nothing %sproduces `%s`, %s".formatted(later ? "earlier " : "", tuple, consequence);
    String order =
        repeated
            ? "A `repeat` needs a fact or a statement that gives it a start."
            : "Statements run in order, each only once.";
    String advice = later ? order : nearName(term);
    findings.add(
        Finding.of(Code.NEVER_APPLIES, statement.placeFor(term.place()), term.subject(), message)
            .advising((advice + " " + named.advice(term).orElse("")).strip()));
  }

  private String nearName(TuplePattern term) {
    if (findings.size() > MOST_SUGGESTIONS || term.relation().isEmpty()) {
      return "";
    }
    List<String> names = ever.names();
    return names.contains(term.subject())
        ? ""
        : NearestName.among(term.subject(), names).map("Did you mean `%s`?"::formatted).orElse("");
  }

  private static String elements(TuplePattern term) {
    return (term.arity() - 1) + (term.arity() == 2 ? " element" : " elements");
  }
}
