package org.ruleproof.language;

import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.associons.AssocionsLowering;
import org.ruleproof.language.lowering.dataflow.DataflowLowering;
import org.ruleproof.language.lowering.forms.FormLowering;
import org.ruleproof.language.lowering.packages.PackageLowering;
import org.ruleproof.language.lowering.programs.ProgramLowering;
import org.ruleproof.language.rules.AssocionsBlock;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.DataflowBlock;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.ProgramBlock;
import org.ruleproof.language.syntax.BlockKind;

/** The one place that knows which class lowers which kind of block. */
final class BlockLowerings {
  private BlockLowerings() {}

  static @Nullable Block lower(BlockDeclaration block, BlockContext context) {
    return switch (BlockKind.of(block)) {
      case FORM -> FormLowering.lower((FormBlock) block, context);
      case PACKAGE -> PackageLowering.lower((PackageBlock) block, context);
      case PROGRAM -> ProgramLowering.lower((ProgramBlock) block, context);
      case ASSOCIONS -> AssocionsLowering.lower((AssocionsBlock) block, context);
      case DATAFLOW -> DataflowLowering.lower((DataflowBlock) block, context);
    };
  }
}
