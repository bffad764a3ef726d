package org.ruleproof.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

/** The language as other Xtext tools meet it, through the injector. */
class RulesValidatorTest {
  private static final Injector INJECTOR =
      new RulesStandaloneSetup().createInjectorAndDoEMFRegistration();

  private static Resource load(String text) throws IOException {
    Resource resource =
        INJECTOR
            .getInstance(XtextResourceSet.class)
            .createResource(URI.createFileURI("test.rules"));
    resource.load(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    return resource;
  }

  private static List<Issue> validate(String text, CheckMode mode) throws IOException {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(load(text), mode, CancelIndicator.NullImpl);
  }

  @Test
  void xtextsOwnParserBuildsTheSameTrees() throws IOException {
    for (Path example : Examples.ruleFiles()) {
      String text = Files.readString(example);
      Resource resource = load(text);
      assertThat(resource.getErrors()).as("%s", example).isEmpty();
      assertThat(EcoreUtil.equals(resource.getContents().get(0), Read.text(text).tree().root()))
          .as("%s", example)
          .isTrue();
    }
  }

  @Test
  void onlyAnExpensiveCheckRunsTheRules() throws IOException {
    String text = "package P {\n  x = 1;\n  example \"e\" { expect x = 2; }\n}";
    assertThat(validate(text, CheckMode.NORMAL_AND_FAST)).isEmpty();
    assertThat(validate(text, CheckMode.ALL))
        .extracting(issue -> issue.getCode() + ":" + issue.getLineNumber())
        .containsExactly("failed-example:3");
  }

  @Test
  void syntaxErrorsAreInPlainWords() throws IOException {
    assertThat(validate("form F { input a text; }", CheckMode.FAST_ONLY))
        .extracting(Issue::getMessage)
        .containsExactly("expected `,` or `:`, but found `text`");
  }
}
