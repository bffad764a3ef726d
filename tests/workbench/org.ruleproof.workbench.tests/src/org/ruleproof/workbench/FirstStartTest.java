package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;

/** What p2 chose from the update site is what it should have chosen, and it works. */
class FirstStartTest extends WorkbenchCase {
  /** Set where a feature pinned that Xtext first, from a repository that also offers Sirius. */
  private static final String PINNED = System.getenv().getOrDefault("RULEPROOF_XTEXT", "");

  @Test
  void findingsBecomeMarkersAndZ3FindsItsShare() throws Exception {
    RulesNature.set(project, true);
    IFile booleans = example("hidden-conflict.rules");
    IFile numbers =
        file(
            "numbers.rules",
            "form F { input a, b, c: integer; require a < b and b < c; require c < a; }");

    Ui.eventually(() -> assertThat(codes(booleans)).contains("never-selected"));
    Ui.eventually(() -> assertThat(codes(numbers)).containsExactly("inconsistent"));
  }

  @Test
  void theLanguageRunsOnTheXtextThatWasPinnedOrElseOnTheSites() {
    assertThat(providersOf("org.ruleproof.language"))
        .filteredOn(bundle -> bundle.getSymbolicName().startsWith("org.eclipse.xtext"))
        .isNotEmpty()
        .allSatisfy(
            bundle ->
                assertThat(bundle.getVersion().toString())
                    .startsWith(PINNED.isEmpty() ? "2.41." : PINNED + "."));
  }

  @Test
  void noLsp4jComesWithRuleproof() {
    assertThat(installed("plugins", "org.eclipse.lsp4j_")).hasSize(PINNED.isEmpty() ? 0 : 1);
  }

  @Test
  void onlyThisPlatformsZ3WasDownloaded() {
    assertThat(installed("plugins", "org.ruleproof.z3."))
        .singleElement()
        .asString()
        .startsWith("org.ruleproof.z3." + Platform.getOS() + "." + Platform.getOSArch() + "_");
  }

  @Test
  void siriusComesWhereP2CanReachIt() {
    assertThat(installed("features", "org.ruleproof.sirius.feature_")).hasSize(1);
    assertThat(installed("features", "org.eclipse.sirius.runtime.ide.ui_"))
        .hasSize(PINNED.isEmpty() ? 0 : 1);
  }

  private static List<String> codes(IFile file) throws CoreException {
    return Arrays.stream(file.findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO))
        .map(marker -> marker.getAttribute(Markers.CODE, ""))
        .toList();
  }

  private static List<Bundle> providersOf(String name) {
    return Platform.getBundle(name).adapt(BundleWiring.class).getRequiredWires(null).stream()
        .map(wire -> wire.getProvider().getBundle())
        .toList();
  }

  private static List<String> installed(String folder, String prefix) {
    File files = new File(Platform.getInstallLocation().getURL().getPath(), folder);
    return List.of(files.list((parent, name) -> name.startsWith(prefix)));
  }
}
