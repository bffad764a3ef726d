package org.ruleproof.language.lowering.dataflow;

import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Code;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Eventually;
import org.ruleproof.language.rules.FamilyIndex;
import org.ruleproof.language.rules.FiringRule;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.StoreDeclaration;
import org.ruleproof.language.rules.TaggedFlow;

/** Refuses what parses but is not lowered. */
final class NotYet {
  private NotYet() {}

  static boolean refuses(EObject block, BlockContext context) {
    for (var all = block.eAllContents(); all.hasNext(); ) {
      EObject node = all.next();
      if ((node.eContainer() == block && node instanceof Equation)
          || node instanceof StoreDeclaration
          || node instanceof Ensures
          || node instanceof Eventually
          || node instanceof FamilyIndex
          || (node instanceof FiringRule rule && rule.isAtomic())
          || (node instanceof TaggedFlow tag && !tag.getIndices().isEmpty())
          || (node instanceof FlowDeclaration flow
              && (flow.getCapacity() != null
                  || !flow.getSourceIndices().isEmpty()
                  || !flow.getTargetIndices().isEmpty()))) {
        context.error(Code.TYPE_MISMATCH, node, "this is not supported");
        return true;
      }
    }
    return false;
  }
}
