package org.ruleproof.cli.invocation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** Gives a command the stack that its limit on nesting calls for. */
final class DeepStack {

  /** A command's work. */
  interface Work {
    Exit run() throws IOException;
  }

  private DeepStack() {}

  static Exit run(Budget budget, Work work) throws IOException {
    if (budget.allowed(Limit.NESTING) <= Limit.NESTING.standard()) {
      return work.run();
    }
    FutureTask<Exit> task = new FutureTask<>(work::run);
    new Thread(null, task, "command", budget.stackBytes()).start();
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Exit.INTERRUPTED;
    } catch (ExecutionException thrown) {
      if (thrown.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (thrown.getCause() instanceof Error failure) {
        throw failure;
      }
      throw (RuntimeException) requireNonNull(thrown.getCause());
    }
  }
}
