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

/** The one place that knows which class lowers which kind of block. */
final class BlockLowerings {
  private BlockLowerings() {}

  static @Nullable Block lower(BlockDeclaration block, BlockContext context) {
    if (block instanceof DataflowBlock dataflow) {
      return DataflowLowering.lower(dataflow, context);
    }
    if (block instanceof AssocionsBlock associons) {
      return AssocionsLowering.lower(associons, context);
    }
    if (block instanceof ProgramBlock program) {
      return ProgramLowering.lower(program, context);
    }
    if (block instanceof PackageBlock rules) {
      return PackageLowering.lower(rules, context);
    }
    if (block instanceof FormBlock form) {
      return FormLowering.lower(form, context);
    }
    context.declareTypesAndFunctions(block.getMembers());
    return null;
  }
}
