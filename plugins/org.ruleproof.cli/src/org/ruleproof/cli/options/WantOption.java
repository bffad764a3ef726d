package org.ruleproof.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --want NAME,...}, any number of times. */
public final class WantOption {
  @Option(
      names = "--want",
      paramLabel = "NAME",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "Give only the values of these.")
  private List<String> names = new ArrayList<>();

  /** Empty where none is named. */
  public List<String> names() {
    return names;
  }
}
