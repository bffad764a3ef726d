package org.ruleproof.core.forms.comparing;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.equations.EquationPackage;

/** Compares two versions of a block of any kind. */
public final class BlockDiff {
  /** The kinds of block that can be compared. */
  public static final List<String> KINDS = List.of("form", "package");

  private BlockDiff() {}

  /** Nothing unless both are of one of the {@link #KINDS}, and of the same. */
  public static Optional<Difference> between(Block older, Block newer, DiffOptions options) {
    return older instanceof EquationPackage before && newer instanceof EquationPackage after
        ? Optional.of(PackageDiff.between(before, after, options))
        : newer.since(older, options);
  }
}
