package org.ruleproof.language.syntax;

import org.eclipse.emf.ecore.EObject;

/**
 * A pass has met a kind of object that it does not know. Generated types cannot be sealed, so this
 * stands in for the compiler: a test sends every kind that the grammar has through lowering.
 */
public final class UnhandledKind extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public UnhandledKind(EObject node) {
    super("no case for " + node.eClass().getName());
  }
}
