package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.RulesFile;

/** Another plug-in's view of rule files, which rests on {@code plugin.xml} and on no setup. */
class EmfResourceTest extends WorkbenchCase {
  private static final String SHOP =
      """
      import "sales tax.rules";

      // What the till asks.
      form Shop uses Tax {
        input kind: text;
      }
      """;

  private static Resource load(IFile file) {
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    return new ResourceSetImpl().getResource(uri, true);
  }

  @Test
  void theModelIsRegistered() {
    assertThat(EPackage.Registry.INSTANCE.getEPackage("https://ruleproof.org/rules")).isNotNull();
  }

  @Test
  void aPlainResourceSetFollowsAnImportAndSavesARename() throws Exception {
    file("rates.csv", "kind,rate\nfood,0.1\n");
    file(
        "sales tax.rules",
        "package Tax { input kind: text; table rate(text): decimal from \"rates.csv\"; due = rate(kind); }");
    IFile file = file("my shop.rules", SHOP);
    Resource shop = load(file);
    FormBlock form = (FormBlock) ((RulesFile) shop.getContents().get(0)).getBlocks().get(0);
    PackageBlock tax = form.getUses().getTarget();
    assertThat(shop.getErrors()).isEmpty();
    assertThat(tax.eResource().getURI().toPlatformString(true)).isEqualTo("/rules/sales tax.rules");

    tax.getName().setText("Vat");
    shop.save(null);
    assertThat(Files.readString(file.getLocation().toFile().toPath()))
        .isEqualTo(SHOP.replace("Tax", "Vat"));
  }

  @Test
  void theDiagnosticianRunsTheChecks() throws Exception {
    Resource resource = load(example("hidden-conflict.rules"));
    assertThat(Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getChildren())
        .extracting(Diagnostic::getMessage)
        .containsOnlyOnce("`D` can never be selected");
  }

  @Test
  void aMissingImportIsAnError() throws Exception {
    Resource resource = load(file("a.rules", "import \"gone.rules\"; import \"../gone.rules\";"));
    EcoreUtil.resolveAll(resource);
    assertThat(resource.getErrors())
        .extracting(Resource.Diagnostic::getMessage)
        .containsExactly(
            "cannot read `gone.rules`: there is no such file",
            "cannot read `../gone.rules`: there is no such file");
  }
}
