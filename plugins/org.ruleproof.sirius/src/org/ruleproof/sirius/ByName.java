package org.ruleproof.sirius;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Reads and writes the objects of Sirius and GMF, which are EMF, by the names of their features.
 */
final class ByName {
  private ByName() {}

  static boolean has(EObject owner, String feature) {
    EStructuralFeature known = owner.eClass().getEStructuralFeature(feature);
    return known != null && owner.eIsSet(known);
  }

  static Object get(EObject owner, String feature) {
    return Objects.requireNonNull(
        owner.eGet(owner.eClass().getEStructuralFeature(feature)), feature);
  }

  static EObject one(EObject owner, String feature) {
    return (EObject) get(owner, feature);
  }

  static List<EObject> all(EObject owner, String feature) {
    return ((List<?>) get(owner, feature)).stream().map(EObject.class::cast).toList();
  }

  static void set(EObject owner, String feature, Object value) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), value);
  }
}
