package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** What p2 installed is whole. */
class InstallationTest extends WorkbenchCase {
  @Test
  void everyBundleIsResolved() {
    Bundle[] bundles = Platform.getBundle("org.eclipse.osgi").getBundleContext().getBundles();

    assertThat(bundles).extracting(Bundle::getSymbolicName).contains("org.ruleproof.sirius");
    assertThat(bundles).filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED).isEmpty();
  }
}
