package org.ruleproof.diagrams.explanations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageDependencies;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.builders.PackageDiagram;
import org.ruleproof.diagrams.builders.PackageStatements;
import org.ruleproof.diagrams.builders.PackageStatements.Statement;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.graph.EdgeKind;

/** Explains a package's finding by the equations through which its example's inputs reach it. */
final class PackageExplanation {
  private final EquationPackage rules;
  private final PackageStatements statements;
  private final RuleChain chain;
  private final Map<String, Value> values;
  private final Set<Integer> followed = new HashSet<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  private PackageExplanation(EquationPackage rules, RuleChain chain, Map<String, Value> values) {
    this.rules = rules;
    this.chain = chain;
    this.values = values;
    statements = new PackageStatements(rules);
  }

  static void fill(RuleChain chain, EquationPackage rules, Finding finding, Budget budget) {
    Map<String, Value> example = finding.example();
    Map<String, Value> values =
        example == null ? Map.of() : new RunValues("", example).in(rules, budget);
    PackageExplanation explanation = new PackageExplanation(rules, chain, values);
    values.forEach((name, value) -> chain.value(name, value.display()));
    explanation.addFault(finding.place(), finding.code());
    finding
        .because()
        .forEach(
            cause ->
                chain.step(
                    cause, List.of(), EdgeKind.MENTION, explanation.mentionedAt(cause.place())));
    explanation.followValues();
  }

  private void addFault(Span place, Code code) {
    Optional<Statement> statement = statements.around(place);
    int node = statement.map(Statement::node).orElse(-1);
    if (node >= 0 && rules.dependencies().nodes().get(node).place().equals(place)) {
      chain.subject(name(node));
      return;
    }
    List<String> from = new ArrayList<>();
    for (Expr faulty : expressionsAt(place)) {
      boolean isDivision = code == Code.DIVISION_BY_ZERO && faulty.parts().size() > 1;
      from.addAll(mentionedIn(isDivision ? faulty.parts().get(faulty.parts().size() - 1) : faulty));
      if (code == Code.MISSING_KEY) {
        from.addAll(tablesIn(faulty));
      }
    }
    if (node >= rules.definitions().size() && !values.isEmpty()) {
      from.add(name(node));
      addCalls(node);
    }
    chain.step(Cause.at(place), from, EdgeKind.MENTION, List.of());
  }

  /** A fault in a function rests on its arguments too. */
  private void addCalls(int function) {
    Set<String> texts = new HashSet<>();
    for (Statement caller : statements.all()) {
      for (Expr whole : caller.expressions()) {
        Exprs.walk(
            whole,
            part -> {
              if (part instanceof Expr.Call call
                  && caller.node() != function
                  && call.function().name().equals(name(function))
                  && texts.add(call.place().text())) {
                chain.step(
                    Cause.at(call.place()),
                    call.parts().stream().flatMap(each -> mentionedIn(each).stream()).toList(),
                    EdgeKind.DEPENDENCY,
                    List.of(name(function)));
              }
            });
      }
    }
  }

  private void followValues() {
    while (!open.isEmpty()) {
      Statement next = statements.all().get(open.remove());
      if (next.node() < rules.definitions().size()
          && rules.definitions().get(next.node()) instanceof Equation equation
          && values.containsKey(equation.name())) {
        chain.step(
            Cause.at(next.place()),
            mentionedAt(next.place()),
            EdgeKind.DEPENDENCY,
            List.of(name(next.node())));
      }
    }
  }

  /** Adds the rows of each table that an expression looks in. */
  private List<String> tablesIn(Expr expression) {
    List<String> tables = new ArrayList<>();
    for (int node : rules.dependencies().mentionedIn(expression)) {
      if (rules.dependencies().nodes().get(node).kind() == PackageDependencies.Kind.TABLE) {
        tables.add(name(node));
        chain.step(
            Cause.at(statements.all().get(node).place()),
            List.of(),
            EdgeKind.DEPENDENCY,
            List.of(name(node)));
      }
    }
    return tables;
  }

  private List<String> mentionedAt(Span place) {
    return expressionsAt(place).stream()
        .flatMap(each -> mentionedIn(each).stream())
        .distinct()
        .toList();
  }

  /** The largest that lie within a place. */
  private List<Expr> expressionsAt(Span place) {
    List<Expr> found = new ArrayList<>();
    Deque<Expr> parts =
        new ArrayDeque<>(statements.around(place).map(Statement::expressions).orElse(List.of()));
    while (!parts.isEmpty()) {
      Expr next = parts.remove();
      if (place.encloses(next.place())) {
        found.add(next);
      } else {
        parts.addAll(next.parts());
      }
    }
    return found;
  }

  /** The variables that it reads, in the functions that it calls too. */
  private List<String> mentionedIn(Expr expression) {
    List<Integer> nodes = Exprs.reads(expression).stream().map(Variable::slot).toList();
    nodes.stream().filter(followed::add).forEach(open::add);
    return nodes.stream().map(this::name).toList();
  }

  private String name(int node) {
    PackageDependencies.Node defined = rules.dependencies().nodes().get(node);
    return chain.name(defined.name(), PackageDiagram.kind(defined), defined.place(), "");
  }
}
