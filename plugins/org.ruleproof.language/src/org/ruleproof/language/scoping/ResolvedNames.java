package org.ruleproof.language.scoping;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.IEObjectDescription;

/** A resource that can say what lowering has made of its names. */
public interface ResolvedNames {
  /** What a reference of the resource stands for, under the name that the reference gives it. */
  Optional<IEObjectDescription> resolve(EObject reference);
}
