package org.ruleproof.language.serializer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic.Acceptor;
import org.eclipse.xtext.serializer.sequencer.LegacyTransientValueService;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TextLiteral;

/** Writes a reference by the name that its target has now, or by its own text if it has none. */
public class ReferenceSerializer implements ICrossReferenceSerializer {
  /** Tells Xtext that a reference is always written through this class, linked or not. */
  public static class TransientValues extends LegacyTransientValueService {
    @Override
    public ValueTransient isValueTransient(EObject object, EStructuralFeature feature) {
      EStructuralFeature target = targetOf(object);
      if (target == null) {
        return super.isValueTransient(object, feature);
      }
      return feature == target ? ValueTransient.NO : ValueTransient.YES;
    }
  }

  /** Whether the object is a reference whose text is no longer its target's name. */
  public static boolean isOutdated(EObject object) {
    return object instanceof Name name && !spelling(name).equals(name.getText());
  }

  @Override
  public boolean isValid(
      EObject reference, CrossReference element, EObject target, INode node, Acceptor errors) {
    return true;
  }

  @Override
  public String serializeCrossRef(
      EObject reference, CrossReference element, EObject target, INode node, Acceptor errors) {
    return reference instanceof Name name ? spelling(name) : ((TextLiteral) reference).getText();
  }

  private static String spelling(Name reference) {
    EStructuralFeature feature = targetOf(reference);
    if (feature != null
        && reference.eGet(feature) instanceof Declaration target
        && target.getName() != null
        && (reference.getText() == null
            || !WrittenNames.of(reference).equals(WrittenNames.of(target.getName())))) {
      return target.getName().getText();
    }
    return reference.getText();
  }

  private static @Nullable EStructuralFeature targetOf(EObject object) {
    return object instanceof Name || object instanceof TextLiteral
        ? object.eClass().getEStructuralFeature("target")
        : null;
  }
}
