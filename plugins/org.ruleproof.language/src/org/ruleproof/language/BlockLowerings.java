package org.ruleproof.language;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.BlockDeclaration;

/** The one place that knows which class lowers which kind of block. */
final class BlockLowerings {
  private BlockLowerings() {}

  static @Nullable Block lower(BlockDeclaration block, BlockContext context) {
    context.declareTypesAndFunctions(block.getMembers());
    return null;
  }
}
