package org.ruleproof.language.naming;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.AttentionDeclaration;
import org.ruleproof.language.rules.BoundVariable;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.MenuDeclaration;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.rules.Reference;
import org.ruleproof.language.rules.SectionDeclaration;
import org.ruleproof.language.rules.Signature;
import org.ruleproof.language.rules.TableColumn;
import org.ruleproof.language.rules.TreeNode;

/**
 * Names blocks and what they declare: {@code Loan}, {@code Loan.amount}, {@code
 * Order.payment.card}. An index is built before anything is linked, so a name that may be a mere
 * use, such as a {@code let}'s, has none. Nor has a local name. A section is no part of its items'
 * names.
 */
public class RulesQualifiedNameProvider extends IQualifiedNameProvider.AbstractImpl {
  @Override
  public @Nullable QualifiedName getFullyQualifiedName(EObject object) {
    if (!(object instanceof Declaration declaration) || !isExported(declaration)) {
      return null;
    }
    QualifiedName own = QualifiedName.create(WrittenNames.of(declaration.getName()));
    for (EObject outer = object.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Expression) {
        return null;
      }
      if (headOf(outer) instanceof Declaration owner
          && owner != object
          && !(owner instanceof SectionDeclaration)) {
        QualifiedName prefix = getFullyQualifiedName(owner);
        return prefix == null ? null : prefix.append(own);
      }
    }
    return own;
  }

  private static boolean isExported(Declaration declaration) {
    if (declaration.getName() == null || declaration.getName().getText() == null) {
      return false;
    }
    if (declaration instanceof Signature) {
      return declaration.eContainer() instanceof ActionDeclaration
          || (declaration.eContainer() instanceof TreeNode node && node.getConnective() != null);
    }
    return !(declaration instanceof Parameter
        || declaration instanceof TableColumn
        || declaration instanceof BoundVariable
        || declaration.getName() instanceof Reference);
  }

  /** A menu is named by its first item, which stands beside its options. */
  private static EObject headOf(EObject container) {
    if (container instanceof MenuDeclaration menu) {
      return menu.getItem();
    }
    return container instanceof AttentionDeclaration row ? row.getItem() : container;
  }
}
