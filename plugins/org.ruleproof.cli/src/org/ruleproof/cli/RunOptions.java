package org.ruleproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run} that several kinds of block share. */
public final class RunOptions {
  @Mixin private SetOption set = new SetOption();

  @Option(
      names = "--want",
      paramLabel = "NAME",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "What to show.")
  private List<String> want = new ArrayList<>();

  @Mixin private FormatOption format = new FormatOption();

  @Option(names = "--explain", description = "Show how each value came about.")
  private boolean explain;

  @Option(names = "--all", description = "Every result of a program, or schedule of a data flow.")
  private boolean all;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the choices of associons or a data flow.")
  private long seed;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file for rows, or the folder for relations.")
  private @Nullable Path out;

  public SetOption set() {
    return set;
  }

  /** Empty where none is named. */
  public List<String> want() {
    return want;
  }

  public boolean isJson() {
    return format.isJson();
  }

  public boolean explain() {
    return explain;
  }

  public boolean all() {
    return all;
  }

  public long seed() {
    return seed;
  }

  public Optional<Path> out() {
    return Optional.ofNullable(out);
  }
}
