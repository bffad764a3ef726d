package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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

  /** Where Mesa is installed, the system's Z3 is in this process too. */
  @Test
  void theSolverIsTheOneThatWasInstalled() throws Exception {
    Class<?> z3 = Platform.getBundle("org.ruleproof.z3").loadClass("com.microsoft.z3.Version");
    String version = ((String) z3.getMethod("getString").invoke(null)).replaceFirst("\\.\\d+$", "");

    assertThat(Path.of(System.getProperty("ruleproof.root"), "pom.xml"))
        .content()
        .contains("<z3.version>" + version + "</z3.version>");
  }
}
