package org.ruleproof.cli.running;

import java.io.IOException;
import java.util.Set;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.blocks.Block;

/** Runs one kind of block. Its annotated fields are the options that only this kind has. */
interface BlockRun {
  /** The options that apply, its own and those of {@link RunOptions}, {@code --format} aside. */
  Set<String> options();

  Exit run(Block block, RunOptions options, Invocation call) throws IOException;
}
