package org.ruleproof.language.syntax;

import static org.ruleproof.language.syntax.RulesGrammar.ACCESS;

import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;

/** The rules of the grammar at which parsing can start afresh, since each marks its own end. */
enum RestartRule {
  IMPORT(ACCESS.getImportRule()),
  BLOCK(ACCESS.getBlockDeclarationRule()),
  FORM_MEMBER(ACCESS.getFormMemberRule()),
  PACKAGE_MEMBER(ACCESS.getPackageMemberRule()),
  PROGRAM_MEMBER(ACCESS.getProgramMemberRule()),
  ASSOCIONS_MEMBER(ACCESS.getAssocionsMemberRule()),
  DATAFLOW_MEMBER(ACCESS.getDataflowMemberRule()),
  TABLE_ROW(ACCESS.getTableRowRule()),
  TREE_NODE(ACCESS.getTreeNodeRule());

  private final AbstractRule rule;

  RestartRule(AbstractRule rule) {
    this.rule = rule;
  }

  AbstractRule rule() {
    return rule;
  }

  EObject parseWith(TreeParser parser) throws RecognitionException {
    return switch (this) {
      case IMPORT -> parser.ruleImport();
      case BLOCK -> parser.ruleBlockDeclaration();
      case FORM_MEMBER -> parser.ruleFormMember();
      case PACKAGE_MEMBER -> parser.rulePackageMember();
      case PROGRAM_MEMBER -> parser.ruleProgramMember();
      case ASSOCIONS_MEMBER -> parser.ruleAssocionsMember();
      case DATAFLOW_MEMBER -> parser.ruleDataflowMember();
      case TABLE_ROW -> parser.ruleTableRow();
      case TREE_NODE -> parser.ruleTreeNode();
    };
  }
}
