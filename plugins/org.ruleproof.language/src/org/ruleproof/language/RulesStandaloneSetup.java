package org.ruleproof.language;

import com.google.inject.Injector;
import org.jspecify.annotations.Nullable;

/** Registers the language with EMF. Ruleproof's own front ends need no injector, and skip this. */
public class RulesStandaloneSetup extends RulesStandaloneSetupGenerated {
  private static @Nullable Injector injector;

  /** Registers the language unless this has done so before, and gives its injector. */
  public static synchronized Injector doSetup() {
    if (injector == null) {
      injector = new RulesStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
    return injector;
  }
}
