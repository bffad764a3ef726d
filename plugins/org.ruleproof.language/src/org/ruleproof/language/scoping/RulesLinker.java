package org.ruleproof.language.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Gives each reference the text that it was written with, besides its proxy. */
public class RulesLinker extends LazyLinker {
  @Override
  protected void createAndSetProxy(EObject reference, INode node, EReference target) {
    super.createAndSetProxy(reference, node, target);
    EStructuralFeature text = reference.eClass().getEStructuralFeature("text");
    if (!reference.eIsSet(text)) {
      reference.eSet(text, NodeModelUtils.getTokenText(node));
    }
  }
}
