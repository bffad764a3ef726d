package org.ruleproof.language.lowering.associons;

import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Code;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.FilterTerm;
import org.ruleproof.language.rules.LeftTerm;
import org.ruleproof.language.rules.LoadColumn;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NumberLiteral;
import org.ruleproof.language.rules.RepeatStatement;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.Wildcard;

/** Refuses what parses but is not lowered. */
final class NotYet {
  private NotYet() {}

  static boolean refuses(EObject block, BlockContext context) {
    for (var all = block.eAllContents(); all.hasNext(); ) {
      EObject node = all.next();
      if (node instanceof RepeatStatement
          || node instanceof LoadColumn
          || (node instanceof FilterTerm filter
              && (filter.getOperator() == null || "in∈".contains(filter.getOperator())))
          || (node.eContainer() instanceof LeftTerm
              && !(node instanceof Name
                  || node instanceof TextLiteral
                  || node instanceof NumberLiteral
                  || node instanceof Wildcard))) {
        context.error(Code.TYPE_MISMATCH, node, "this is not supported");
        return true;
      }
    }
    return false;
  }
}
