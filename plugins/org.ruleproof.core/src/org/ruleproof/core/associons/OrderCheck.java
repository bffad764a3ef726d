package org.ruleproof.core.associons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Associons.Repeat;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.core.values.Value;

/**
 * Finds {@code out-of-order}: a statement adds what an earlier one would have read. One that
 * chooses is spared, since it is meant to act on the store as it then stands, and so are two in one
 * {@code repeat}.
 */
final class OrderCheck {
  private static final int MOST_CITED = 5;

  private final List<Statement> statements;
  private final int[] components;

  private OrderCheck(List<Statement> statements) {
    this.statements = statements;
    this.components = dependencies(statements).components();
  }

  static List<Finding> findings(Associons block) {
    OrderCheck check = new OrderCheck(block.statements());
    List<Finding> findings = new ArrayList<>();
    List<Integer> readers = new ArrayList<>();
    // It spares most statements a look at every earlier one.
    TermIndex read = new TermIndex();
    for (int i = 0; i < block.statements().size(); i++) {
      Statement statement = block.statements().get(i);
      TuplePattern added = statement.right();
      if (!added.negated() && read.canMatch(added)) {
        int start = block.repeatAround(i).map(Repeat::from).orElse(i);
        List<Integer> missing =
            readers.stream()
                .takeWhile(each -> each < start)
                .filter(each -> check.reads(each, added))
                .limit(MOST_CITED)
                .toList();
        if (!missing.isEmpty()) {
          findings.add(check.finding(i, block.repeatAround(i).isPresent(), missing));
        }
      }
      if (!statement.chooses()) {
        readers.add(i);
        statement.left().forEach(read::add);
      }
    }
    return findings;
  }

  private boolean reads(int reader, TuplePattern added) {
    return statements.get(reader).left().stream().anyMatch(added::overlaps);
  }

  private Finding finding(int adder, boolean repeated, List<Integer> readers) {
    Statement statement = statements.get(adder);
    String name = statement.right().subject();
    int first = statements.get(readers.get(0)).place().line();
    String message =
        "this statement adds to `%s` too late for line %s, which has already read it"
            .formatted(name, first);
    String cure =
        readers.stream().anyMatch(reader -> components[reader] == components[adder])
            ? "These feed each other, so no order will do: put them in one `repeat { ... }`,"
                + " which runs them until nothing changes."
            : "Move this %s above line ".formatted(repeated ? "`repeat`" : "one") + first + ".";
    return Finding.of(Code.OUT_OF_ORDER, statement.place(), name, message)
        .because(readers.stream().map(each -> Cause.at(statements.get(each).place())).toList())
        .advising("Statements run in order, each only once. " + cure);
  }

  /** The statements and then the relations, with edges the way that tuples go. */
  private static Digraph dependencies(List<Statement> statements) {
    Map<Value, Integer> relations = new HashMap<>();
    ToIntFunction<Value> node =
        name -> statements.size() + relations.computeIfAbsent(name, key -> relations.size());
    int terms = statements.stream().mapToInt(each -> each.left().size() + 1).sum();
    Digraph graph = new Digraph(statements.size() + terms);
    IntStream.range(0, statements.size())
        .forEach(
            i -> {
              for (TuplePattern term : statements.get(i).left()) {
                term.relation().ifPresent(name -> graph.addEdge(node.applyAsInt(name), i));
              }
              statements
                  .get(i)
                  .right()
                  .relation()
                  .ifPresent(name -> graph.addEdge(i, node.applyAsInt(name)));
            });
    return graph;
  }
}
