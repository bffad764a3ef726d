package org.ruleproof.language;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;

/**
 * The factory that {@code plugin.xml} registers. Xtext's usual one needs its user interface, and
 * this sets the language up when the first resource is asked for.
 */
public final class RulesResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return RulesStandaloneSetup.doSetup().getInstance(IResourceFactory.class).createResource(uri);
  }
}
