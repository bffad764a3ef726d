package org.ruleproof.core.associons.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.limits.Workers;
import org.ruleproof.core.values.Value;

/** Fills a store with the facts and loads of a block, and runs its statements. */
public final class Engine {
  private final Associons block;
  private final RunSettings settings;
  private final Store store;
  private final @Nullable History history;

  private Engine(Associons block, RunSettings settings) {
    this.block = block;
    this.settings = settings;
    this.store = new Store(block, settings.budget());
    this.history = settings.remember() ? new History(store) : null;
  }

  /**
   * Runs a block that has no {@code unsafe-unknown}.
   *
   * @throws StoreLimitExceeded if the store passes its limit, or Java's memory
   */
  public static FinalStore run(Associons block, FactSource source, RunSettings settings) {
    Span[] current = {block.place()};
    try {
      return new Engine(block, settings).run(source, place -> current[0] = place);
    } catch (LimitExceeded exceeded) {
      throw new StoreLimitExceeded(current[0], "this statement needs " + exceeded.getMessage());
    } catch (OutOfMemoryError full) {
      // The store is garbage by now, so there is room to say so.
      throw new StoreLimitExceeded(
          current[0], "this statement needs more memory than Java may use; allow more with `-Xmx`");
    }
  }

  private FinalStore run(FactSource source, Consumer<Span> onStatement) {
    for (TuplePattern fact : block.facts()) {
      onStatement.accept(fact.place());
      int[] tuple =
          fact.elements().stream()
              .mapToInt(element -> store.intern(((Element.Constant) element).value()))
              .toArray();
      give(store.adder(tuple[0], tuple.length), tuple, fact.place().file(), fact.place().line());
    }
    for (Load load : block.loads()) {
      onStatement.accept(load.place());
      load(load, source);
    }
    List<List<Long>> changes = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(settings.seed());
    try (Workers workers =
        new Workers(history == null ? settings.threads() : 1, settings.budget())) {
      for (Statement statement : block.statements()) {
        onStatement.accept(statement.place());
        // Each term nests a loop, and each unknown a choice.
        int depth = statement.left().size() + statement.filters().size();
        settings.budget().require(Limit.NESTING, Math.max(depth, statement.unknowns().size()));
        Rounds rounds = new Rounds(statement, store, workers, settings, history);
        changes.add(rounds.run(random));
        findings.addAll(rounds.findings());
      }
    }
    return new FinalStore(block, store, changes, findings, history);
  }

  private void load(Load load, FactSource source) {
    int[] tuple = new int[load.columns().size() + 1];
    tuple[0] = store.intern(new Value.Text(load.relation()));
    Predicate<int[]> adder = store.adder(tuple[0], tuple.length);
    source.read(
        load,
        (row, origin, line) -> {
          settings.budget().check();
          for (int i = 1; i < tuple.length; i++) {
            tuple[i] = store.intern(row.get(i - 1));
          }
          give(adder, tuple, origin, line);
        });
  }

  private void give(Predicate<int[]> adder, int[] tuple, String origin, long line) {
    if (adder.test(tuple) && history != null) {
      history.given(tuple, origin, line);
    }
  }
}
