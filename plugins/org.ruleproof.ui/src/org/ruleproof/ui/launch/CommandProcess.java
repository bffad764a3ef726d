package org.ruleproof.ui.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.ruleproof.cli.Main;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.reports.TerminalStyle;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;

/**
 * A command on a thread of this workbench, in the guise of a process. Eclipse then gives it a
 * console, with typed answers to its prompts and a button to stop it.
 */
final class CommandProcess extends Process {
  private static final long STACK_BYTES = 16 << 20;

  private final Pipe in = Pipe.open();
  private final Pipe out = Pipe.open();
  private final Pipe err = Pipe.open();
  private final Thread thread;
  private volatile boolean stopped;
  private volatile Exit exit = Exit.FAULT;

  private CommandProcess(List<String> words, Path directory) throws IOException {
    thread = new Thread(null, () -> run(words, directory), "Ruleproof run", STACK_BYTES);
    thread.setDaemon(true);
  }

  static Process start(List<String> words, Path directory) throws CoreException {
    try {
      CommandProcess process = new CommandProcess(words, directory);
      process.thread.start();
      return process;
    } catch (IOException e) {
      throw new CoreException(Status.error("Could not start the run", e));
    }
  }

  private void run(List<String> words, Path directory) {
    try (InputStream answers = Channels.newInputStream(in.source());
        OutputStream results = Channels.newOutputStream(out.sink());
        OutputStream messages = Channels.newOutputStream(err.sink())) {
      exit =
          Main.run(
              words,
              new ProcessContext(
                  answers,
                  results,
                  messages,
                  directory,
                  true,
                  TerminalStyle.NONE,
                  () -> stopped,
                  Checks::encodingOf));
    } catch (IOException e) {
      Plugin.log("Could not close the console's streams", e);
    }
  }

  @Override
  public OutputStream getOutputStream() {
    return Channels.newOutputStream(in.sink());
  }

  @Override
  public InputStream getInputStream() {
    return Channels.newInputStream(out.source());
  }

  @Override
  public InputStream getErrorStream() {
    return Channels.newInputStream(err.source());
  }

  @Override
  public int waitFor() throws InterruptedException {
    thread.join();
    return exitValue();
  }

  @Override
  public int exitValue() {
    if (thread.isAlive()) {
      throw new IllegalThreadStateException("still running");
    }
    return exit.status();
  }

  /** Also ends the input, since the command may be waiting at a prompt. */
  @Override
  public void destroy() {
    stopped = true;
    try {
      in.sink().close();
    } catch (IOException e) {
      Plugin.log("Could not stop the run", e);
    }
  }

  @Override
  public Stream<ProcessHandle> descendants() {
    return Stream.empty();
  }
}
