package org.ruleproof.language.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.Reference;

/** Makes an input that is just a name a variable, in both parsers: see {@code NodeInput}. */
public final class LoneNames extends DefaultEcoreElementFactory {
  static String featureFor(EObject owner, String feature, Object value) {
    return owner instanceof NodeVariable && value instanceof Reference ? "name" : feature;
  }

  @Override
  public void set(EObject owner, String feature, Object value, String rule, INode node) {
    super.set(owner, featureFor(owner, feature, value), value, rule, node);
  }
}
