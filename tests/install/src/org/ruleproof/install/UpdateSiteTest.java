package org.ruleproof.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The site installs, whatever Xtext is there already, and serves every platform. */
class UpdateSiteTest {
  private static final Pattern INCLUDED = Pattern.compile("<plugin\\s+id=\"([^\"]+)\"");

  /** The diagrams' tests run too, since the workbench with 2.41 has the oldest ELK. */
  @ParameterizedTest(name = "Xtext pinned: \"{0}\"")
  @CsvSource({"2.41, |DiagramViewTest", "2.42, |FindingsTest|NavigationTest", "'', ''"})
  void itInstallsStartsAndMarksFindings(String xtext, String moreTests) throws Exception {
    ShellCommand.of("tests/workbench/run", "(FirstStartTest|InstallationTest" + moreTests + ")$")
        .with("RULEPROOF_XTEXT", xtext)
        .succeed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.ruleproof.feature", "org.ruleproof.sirius.feature"})
  void aFeaturePinsOnlyOurOwnBundles(String feature) throws Exception {
    assertThat(included(feature)).isNotEmpty().allMatch(id -> id.startsWith("org.ruleproof."));
  }

  @Test
  void eachPlatformOfZ3IsAFragmentOfItsOwn() throws Exception {
    TreeSet<String> served = new TreeSet<>();
    for (String id : included("org.ruleproof.feature")) {
      if (id.startsWith("org.ruleproof.z3.")) {
        List<String> platforms = platforms(Packages.only(plugins(), id + "_?.*.jar"));
        assertThat(platforms).as(id).hasSize(1);
        served.addAll(platforms);
      }
    }

    Path whole = Packages.ROOT.resolve("releng/cli/target/lib/z3-turnkey.jar");
    assertThat(served).isNotEmpty().containsExactlyElementsOf(platforms(whole));
    assertThat(platforms(Packages.only(plugins(), "org.ruleproof.z3_*.jar"))).isEmpty();
  }

  private static Path plugins() {
    return Packages.SITE.resolve("plugins");
  }

  private static List<String> platforms(Path jar) throws Exception {
    return Packages.entries(Files.newInputStream(jar)).keySet().stream()
        .filter(name -> name.endsWith("/turnkey.xml"))
        .toList();
  }

  private static List<String> included(String feature) throws Exception {
    Path jar = Packages.only(Packages.SITE.resolve("features"), feature + "_*.jar");
    Map<String, byte[]> files = Packages.entries(Files.newInputStream(jar));
    return INCLUDED
        .matcher(new String(files.get("feature.xml"), UTF_8))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
