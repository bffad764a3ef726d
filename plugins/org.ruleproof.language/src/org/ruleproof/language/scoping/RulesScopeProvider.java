package org.ruleproof.language.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SingletonScope;

/**
 * The scope of a reference is the one declaration that lowering has chosen for it. The choice among
 * overloads, or between a variable and a literal, rests on inferred types, so scopes that were
 * worked out here would be a second type checker.
 */
public class RulesScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (!(context.eResource() instanceof ResolvedNames names)) {
      return IScope.NULLSCOPE;
    }
    return names
        .resolve(context)
        .filter(target -> reference.getEReferenceType().isSuperTypeOf(target.getEClass()))
        .<IScope>map(target -> new SingletonScope(target, IScope.NULLSCOPE))
        .orElse(IScope.NULLSCOPE);
  }
}
