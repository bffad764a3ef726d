package org.ruleproof.language.lowering.programs;

import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Code;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.LemmaDeclaration;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.UsingClause;

/** Refuses what parses but is not lowered. */
final class NotYet {
  private NotYet() {}

  static boolean refuses(EObject block, BlockContext context) {
    for (var all = block.eAllContents(); all.hasNext(); ) {
      EObject node = all.next();
      if (node instanceof LemmaDeclaration
          || node instanceof UsingClause
          || (node instanceof NodeVariable input && input.getName() == null)) {
        context.error(Code.TYPE_MISMATCH, node, "this is not supported");
        return true;
      }
    }
    return false;
  }
}
