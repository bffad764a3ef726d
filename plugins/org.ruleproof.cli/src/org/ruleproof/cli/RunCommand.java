package org.ruleproof.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code run}: hands a block to the {@link BlockRun} for its kind. */
@Command(
    description = "Fills a form, computes a package, or runs a program, associons or a data flow.")
final class RunCommand extends Subcommand {
  private static final Set<String> FOR_ALL =
      Set.of("--block", "--format", "--limit", "--with", "--database", "--debug");

  @Mixin private BlockFile file = new BlockFile();
  @Mixin private RunOptions options = new RunOptions();

  private final Map<String, BlockRun> runs = new LinkedHashMap<>();
  private @Nullable CommandSpec spec;

  @Spec
  void addKinds(CommandSpec spec) {
    this.spec = spec;
    for (String kind : List.of("form", "package", "program", "associons", "dataflow")) {
      Commands.create(kind, "Run", BlockRun.class).ifPresent(run -> runs.put(kind, run));
    }
    runs.forEach((kind, run) -> spec.addMixin(kind, CommandSpec.forAnnotatedObjectLenient(run)));
  }

  @Override
  protected Exit run(Invocation call) throws IOException {
    Block block = file.load(call);
    BlockRun run = requireNonNull(runs.get(block.kind()), block.kind());
    for (OptionSpec given : requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      String name = given.longestName();
      if (!FOR_ALL.contains(name) && !run.options().contains(name)) {
        throw Stop.usage(
            "`" + name + "` does not apply to the " + block.kind() + " `" + block.name() + "`");
      }
    }
    return run.run(block, options, call);
  }
}
