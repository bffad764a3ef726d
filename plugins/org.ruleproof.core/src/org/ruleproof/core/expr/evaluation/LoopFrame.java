package org.ruleproof.core.expr.evaluation;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.Value;

/**
 * Runs a quantifier or a comprehension: first its source, then filter and body for each element.
 */
final class LoopFrame implements Frame {
  private final Expr.Loop loop;
  private final LocalBindings outer;
  private final LoopAccumulator gatherer;
  private final @Nullable Sample sample;
  private @Nullable Iterator<Value> elements;
  private LocalBindings inner;
  private boolean filtering;
  private Value current = Value.ABSENT;

  LoopFrame(Expr.Loop loop, LocalBindings scope, @Nullable Sample sample, Budget budget) {
    this.sample = sample;
    this.loop = loop;
    outer = scope;
    inner = scope;
    gatherer = new LoopAccumulator(loop, budget);
  }

  @Override
  public @Nullable Value take(Value value, Machine machine) {
    if (value == Value.ABSENT) {
      return value;
    }
    if (elements == null) {
      elements = ((Elements) value).elements().iterator();
    } else if (filtering && value == Value.TRUE) {
      filtering = false;
      return machine.ask(this, loop.body(), inner);
    } else if (!filtering && gatherer.settledBy(value)) {
      if (sample != null) {
        sample.settled(loop, current);
      }
      return value;
    }
    if (!elements.hasNext()) {
      return sample == null ? gatherer.result() : sample.guess(loop);
    }
    LocalBindings.Thunk element = new LocalBindings.Thunk(loop.source(), outer);
    current = element.settle(elements.next());
    inner = outer.with(loop.binding(), element);
    Expr filter = loop.filter();
    filtering = filter != null;
    return machine.ask(this, filter != null ? filter : loop.body(), inner);
  }
}
