package org.ruleproof.lsp;

import java.io.PrintStream;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.invocation.Version;
import org.ruleproof.core.limits.Cancelled;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lsp}: the language server. */
@Command(
    description = "Serve an editor by the Language Server Protocol, on standard input and output.")
public final class LspCommand extends Subcommand {
  /** Many clients add this of their own accord. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  protected Exit run(Invocation call) {
    // One stray line from a library would break the protocol.
    PrintStream standard = System.out;
    System.setOut(System.err);
    ProcessContext streams = call.surroundings();
    ServerOutput out = new ServerOutput(streams.out());

    ProtocolLog log = new ProtocolLog(call::tell);
    try (log) {
      boolean orderly =
          Session.serve(
              streams.in(), out, Version.current(), call.workspace().cancelledBy(out::isBroken));
      out.check();
      return orderly ? Exit.DONE : Exit.FAILED;
    } catch (Cancelled cancelled) {
      out.check();
      throw cancelled;
    } finally {
      System.setOut(standard);
    }
  }
}
