package org.ruleproof.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.Threads;
import org.ruleproof.workspace.Workspace;

/** Serves one client over a pair of streams. */
public final class Session {
  private static final long POLL_MILLIS = 100;

  /**
   * Each request may read a version of its own, so fast typing in a large file must not start them
   * all at once. One that the client cancels while it waits is never begun.
   */
  private static final int WORKERS = 4;

  private Session() {}

  /**
   * Returns when the client says {@code exit} or closes its end.
   *
   * @return whether it asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(
      InputStream in, OutputStream out, String version, Workspace workspace) {
    Budget budget = workspace.budget();
    ExecutorService listener = Executors.newCachedThreadPool(Threads.named("Ruleproof server"));
    ExecutorService workers =
        Executors.newFixedThreadPool(WORKERS, Threads.named("Ruleproof request"));
    RulesServer server = new RulesServer(version, workers, budget);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listener, null);
    OpenFiles files = server.connect(launcher.getRemoteProxy(), workspace);
    try (files) {
      Future<Void> listening = launcher.startListening();
      while (!listening.isDone() && !awaitExit(server)) {
        budget.check();
      }
      server.exit();
      return server.exited().join();
    } finally {
      listener.shutdownNow();
      workers.shutdownNow();
    }
  }

  private static boolean awaitExit(RulesServer server) {
    try {
      server.exited().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException notYet) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }
}
