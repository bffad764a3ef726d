package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java of the page on EMF, with its files, and holds it to the page's output. */
class EmfPageTest {
  private static final String PROGRAM =
      """
      import java.nio.file.Path;
      import java.util.*;
      import com.google.inject.Injector;
      import org.eclipse.emf.common.util.*;
      import org.eclipse.emf.ecore.resource.*;
      import org.eclipse.emf.ecore.resource.impl.*;
      import org.eclipse.emf.ecore.util.*;
      import org.eclipse.xtext.util.CancelIndicator;
      import org.eclipse.xtext.validation.*;
      import org.ruleproof.language.RulesStandaloneSetup;
      import org.ruleproof.language.rules.*;
      public class Page {
        public static Object run(Path folder) throws Exception {
          List<String> printed = new ArrayList<>();
          %s
          return printed;
        }
      }
      """;

  @Test
  void thePageDoesWhatItSays(@TempDir Path folder) throws Exception {
    List<String> rules = ManualPage.blocks("emf.md", "rules");
    Path tax = Files.writeString(folder.resolve("tax.rules"), rules.get(0));
    Path shop = Files.writeString(folder.resolve("shop.rules"), rules.get(1));
    String statements =
        String.join("", ManualPage.blocks("emf.md", "java"))
            .replace("Path.of(", "folder.resolve(")
            .replace("System.out.println(", "printed.add(\"\" + ");
    List<String> outputs = ManualPage.blocks("emf.md", "text");
    try (URLClassLoader page = ManualPage.compile(PROGRAM.formatted(statements), folder)) {
      assertThat(page.loadClass("Page").getMethod("run", Path.class).invoke(null, folder))
          .isEqualTo((outputs.get(0) + outputs.get(2)).lines().toList());
    }
    assertThat(shop).hasContent(outputs.get(1));
    assertThat(tax).hasContent(rules.get(0).replace("due", "vat"));
  }
}
