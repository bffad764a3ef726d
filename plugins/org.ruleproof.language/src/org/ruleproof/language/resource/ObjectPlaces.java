package org.ruleproof.language.resource;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.syntax.SyntaxTree;

/**
 * Where the objects of a resource stand in a text. Findings and symbols know only places, and this
 * leads from those to objects. It does not follow later edits of the model.
 */
public final class ObjectPlaces {
  private final EObject root;
  private final Map<EObject, Span> spans = new HashMap<>();
  private final Map<Integer, Declaration> byStartOfName = new HashMap<>();

  private ObjectPlaces(EObject root) {
    this.root = root;
  }

  /** For a model that Xtext has just parsed from the source, with or without errors. */
  public static ObjectPlaces ofParsed(EObject root, Source source) {
    ObjectPlaces places = new ObjectPlaces(root);
    for (Iterator<EObject> all = root.eAllContents(); all.hasNext(); ) {
      EObject object = all.next();
      INode node = NodeModelUtils.findActualNodeFor(object);
      if (node != null) {
        places.put(object, source.span(node.getOffset(), node.getEndOffset()));
      }
    }
    return places;
  }

  /** For an edited model, given the tree of its serialized text, which has the same shape. */
  public static ObjectPlaces ofSerialized(EObject root, SyntaxTree tree) {
    ObjectPlaces places = new ObjectPlaces(root);
    Iterator<EObject> twins = tree.root().eAllContents();
    for (Iterator<EObject> all = root.eAllContents(); all.hasNext() && twins.hasNext(); ) {
      places.put(all.next(), tree.span(twins.next()));
    }
    return places;
  }

  private void put(EObject object, Span span) {
    spans.put(object, span);
    if (object.eContainer() instanceof Declaration declaration && declaration.getName() == object) {
      byStartOfName.put(span.start(), declaration);
    }
  }

  public EObject root() {
    return root;
  }

  public Optional<Span> span(EObject object) {
    return Optional.ofNullable(spans.get(object));
  }

  public Optional<Declaration> declarationNamedAt(int offset) {
    return Optional.ofNullable(byStartOfName.get(offset));
  }

  /** The innermost object whose text holds the place. */
  public EObject enclosing(Span place) {
    EObject found = root;
    for (Iterator<EObject> parts = root.eContents().iterator(); parts.hasNext(); ) {
      EObject part = parts.next();
      Span span = spans.get(part);
      if (span != null && span.encloses(place)) {
        found = part;
        parts = part.eContents().iterator();
      }
    }
    return found;
  }
}
