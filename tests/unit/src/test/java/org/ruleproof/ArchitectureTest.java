package org.ruleproof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way: between bundles, inside {@code core}, and towards libraries. */
class ArchitectureTest {
  private static final Path PLUGINS = Path.of(System.getProperty("ruleproof.root"), "plugins");

  /** Each may use only those before it. */
  private static final List<String> BUNDLES =
      words("z3 core readers language diagrams reports api ide cli ui ui.diagrams sirius");

  private static final List<String> FOUNDATIONS = words("limits values findings blocks logic expr");
  private static final List<String> PAPERS = words("equations forms programs associons dataflow");

  /** The hand-written classes of the plain class path. */
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> hasSource(location.asURI().toString()))
          .importPackages("org.ruleproof");

  @Test
  void classesUseOnlyEarlierBundles() {
    for (int i = 1; i < BUNDLES.indexOf("ui"); i++) {
      forbid("org.ruleproof.", BUNDLES.get(i), BUNDLES.subList(i + 1, BUNDLES.size()));
    }
  }

  @Test
  void manifestsRequireOnlyEarlierBundles() throws IOException {
    for (String bundle : BUNDLES.subList(1, BUNDLES.size())) {
      Path file = PLUGINS.resolve("org.ruleproof." + bundle).resolve("META-INF/MANIFEST.MF");
      try (InputStream in = Files.newInputStream(file)) {
        String required = new Manifest(in).getMainAttributes().getValue("Require-Bundle");
        assertThat(Pattern.compile("org\\.ruleproof\\.([\\w.]+)").matcher(required).results())
            .extracting(match -> match.group(1))
            .as("what %s requires", bundle)
            .isSubsetOf(BUNDLES.subList(0, BUNDLES.indexOf(bundle)));
      }
    }
  }

  @Test
  void foundationsOfCoreUseOnlyEarlierOnes() {
    for (int i = 0; i < FOUNDATIONS.size(); i++) {
      Stream<String> later = FOUNDATIONS.stream().skip(i + 1L);
      forbid(
          "org.ruleproof.core.",
          FOUNDATIONS.get(i),
          Stream.concat(later, PAPERS.stream()).toList());
    }
  }

  @Test
  void papersAreIndependentButThatFormsUseEquations() {
    for (String paper : PAPERS) {
      List<String> others =
          PAPERS.stream()
              .filter(other -> !other.equals(paper))
              .filter(other -> !(paper.equals("forms") && other.equals("equations")))
              .toList();
      forbid("org.ruleproof.core.", paper, others);
    }
  }

  @Test
  void packagesOfCoreFormNoCycle() {
    slices().matching("org.ruleproof.core.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.microsoft.z3, core.logic.z3",
    "org.sat4j, core.logic.sat",
    "org.apache.poi, readers",
    "org.apache.commons.csv, readers",
    "org.eclipse.elk, diagrams",
    "org.eclipse.xtext, language api ide ui cli",
    "org.eclipse.emf, language diagrams api ide ui sirius cli",
    "com.google.common, language ide",
    "picocli, cli"
  })
  void librariesStayWhereTheyBelong(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("org.ruleproof.", words(homes)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  private static void forbid(String prefix, String user, List<String> used) {
    noClasses()
        .that()
        .resideInAPackage(prefix + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(prefix, used))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  private static String[] packages(String prefix, List<String> names) {
    return names.stream().map(name -> prefix + name + "..").toArray(String[]::new);
  }

  private static boolean hasSource(String classFile) {
    String source =
        classFile.replaceFirst(".*/(org/ruleproof/[^$.]*)[^/]*\\.class$", "src/$1.java");
    return BUNDLES.stream()
        .anyMatch(
            bundle -> Files.exists(PLUGINS.resolve("org.ruleproof." + bundle + "/" + source)));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
