package org.ruleproof.core.associons.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Aggregated;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.associons.store.ShardedTable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;

/** Runs one statement, or those of one {@code repeat} in turn until none changes the store. */
final class Stratum {
  private final RunContext context;
  private final Consumer<Span> onStatement;
  private final List<Rounds> rounds = new ArrayList<>();

  Stratum(List<Statement> written, RunContext context, Consumer<Span> onStatement) {
    this.context = context;
    this.onStatement = onStatement;
    List<Statement> removing =
        written.stream()
            .filter(each -> each.right().negated() || each.right().aggregate().isPresent())
            .toList();
    removing.forEach(each -> table(each.right()).expectRemovals());
    List<Statement> statements = written.stream().map(each -> keepingBest(each, removing)).toList();
    for (Statement statement : statements) {
      onStatement.accept(statement.place());
      // Each term nests a loop, and each unknown a choice.
      int depth = statement.left().size() + statement.filters().size();
      context.budget().require(Limit.NESTING, Math.max(depth, statement.unknowns().size()));
      ShardedTable target = table(statement.right());
      boolean lossy =
          removing.stream()
              .anyMatch(other -> table(other.right()) == target && undoes(other, statement));
      rounds.add(start(statement, lossy));
    }
  }

  List<Rounds> rounds() {
    return rounds;
  }

  void run(boolean repeated) {
    long undoing = 0;
    for (boolean again = true; again; ) {
      Set<ShardedTable> deletedFrom = new HashSet<>();
      Set<ShardedTable> addedTo = new HashSet<>();
      for (Rounds each : rounds) {
        context.budget().check();
        onStatement.accept(each.equation.statement().place());
        if (each.run()) {
          (each.equation.deletes() ? deletedFrom : addedTo).add(each.target);
          if (deletedFrom.contains(each.target) && addedTo.contains(each.target)) {
            context.budget().require(Limit.REVISIONS, ++undoing);
          }
        }
      }
      again = repeated && !(deletedFrom.isEmpty() && addedTo.isEmpty());
    }
    rounds.forEach(each -> each.equation.statement().terms().forEach(term -> table(term).settle()));
  }

  private Rounds start(Statement statement, boolean lossy) {
    CompiledStatement equation = new CompiledStatement(statement, context);
    return statement
        .right()
        .aggregate()
        .<Rounds>map(
            aggregate ->
                aggregate.function().selects()
                    ? new BestRounds(equation, context, lossy)
                    : new TotalRounds(equation, context))
        .orElseGet(() -> new PlainRounds(equation, context));
  }

  /** Whether one may remove a tuple of the other's table, and leave no better one in its group. */
  private static boolean undoes(Statement one, Statement other) {
    return one.right().negated()
        || (one.right().aggregate().isPresent() && !kept(one.right()).equals(kept(other.right())));
  }

  /** The function and position of an aggregate. */
  private static List<Object> kept(TuplePattern right) {
    return right
        .aggregate()
        .map(each -> List.<Object>of(each.function(), right.elements().indexOf(each)))
        .orElse(List.of());
  }

  /**
   * Beside a {@code min} or {@code max}, what else adds to its relation keeps only the best too.
   */
  private static Statement keepingBest(Statement statement, List<Statement> others) {
    TuplePattern right = statement.right();
    if (right.negated() || right.aggregate().isPresent() || statement.chooses()) {
      return statement;
    }
    for (Statement other : others) {
      Aggregated best = other.right().aggregate().filter(a -> a.function().selects()).orElse(null);
      if (best != null && right.relation().isPresent() && right.overlaps(other.right())) {
        List<Element> elements = new ArrayList<>(right.elements());
        int at = other.right().elements().indexOf(best);
        elements.set(
            at, new Aggregated(best.function(), elements.get(at), elements.get(at).place()));
        TuplePattern changed = new TuplePattern(false, elements, right.place());
        return new Statement(statement.left(), statement.filters(), changed, statement.place());
      }
    }
    return statement;
  }

  private ShardedTable table(TuplePattern term) {
    return context.store().table(context.store().shape(term));
  }
}
