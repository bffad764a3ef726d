package org.ruleproof.language.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.Read;
import org.ruleproof.language.Resources;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Reference;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.testing.Uncached;

/** The validator as other tools meet it, through Xtext and EMF. */
class RulesValidatorTest {
  private static final IResourceValidator VALIDATOR =
      Resources.INJECTOR.getInstance(IResourceValidator.class);
  private static final String FAILING =
      "package P {\n  x = 1;\n  example \"e\" { expect x = 2; }\n}";

  private static List<Issue> validate(Resource resource, CheckMode mode) {
    return VALIDATOR.validate(resource, mode, CancelIndicator.NullImpl);
  }

  private static List<Diagnostic> diagnose(Resource resource) {
    return Diagnostician.INSTANCE.validate(Resources.root(resource)).getChildren();
  }

  @ParameterizedTest
  @MethodSource("org.ruleproof.language.Examples#withSnippets")
  void theIssuesAreTheFindings(Path path) throws IOException {
    RuleFile file = Read.READER.open(path);
    List<Finding> findings = Uncached.findings(file.document());
    List<Issue> issues = validate(Resources.load(path), CheckMode.ALL);
    assertThat(issues).hasSameSizeAs(findings);
    assertThat(issues)
        .extracting(
            Issue::getCode,
            issue -> issue.getSeverity().name(),
            Issue::getOffset,
            Issue::getLength,
            Issue::getLineNumber,
            Issue::getMessage)
        .containsAll(
            findings.stream()
                .filter(each -> each.place().source() == file.source())
                .map(
                    each ->
                        tuple(
                            each.code().id(),
                            each.severity().name(),
                            each.place().start(),
                            each.place().text().length(),
                            each.place().line(),
                            each.message()))
                .toList());
  }

  @Test
  void onlyAnExpensiveCheckRunsTheRules() throws IOException {
    assertThat(validate(Resources.of(FAILING), CheckMode.NORMAL_AND_FAST)).isEmpty();
    assertThat(validate(Resources.of(FAILING), CheckMode.ALL))
        .extracting(Issue::getCode, Issue::getType, Issue::getLineNumber)
        .containsExactly(tuple("failed-example", CheckType.EXPENSIVE, 3));
  }

  @Test
  void syntaxErrorsAreInPlainWords() throws IOException {
    assertThat(validate(Resources.of("form F { input a text; }"), CheckMode.FAST_ONLY))
        .extracting(Issue::getMessage, Issue::isSyntaxError)
        .containsExactly(tuple("expected `,` or `:`, but found `text`", true));
  }

  @Test
  void aBlockThatXtextLosesAfterASyntaxErrorIsStillChecked() throws IOException {
    Resource resource = Resources.of("form F { input a: text;\n" + FAILING);
    assertThat(Resources.root(resource).getBlocks()).hasSize(1);
    assertThat(validate(resource, CheckMode.ALL))
        .extracting(Issue::getCode)
        .containsExactlyInAnyOrder("syntax", "failed-example");
  }

  @Test
  void anInheritedErrorIsToldOnceOnTheImport(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("base.rules"), "package B {\n  x = y;\n}");
    String text = "import \"base.rules\"; package C extends B { } package D extends B { }";
    Resource resource = Resources.load(Files.writeString(folder.resolve("heirs.rules"), text));
    assertThat(diagnose(resource))
        .extracting(Diagnostic::getMessage, RulesValidatorTest::objectOf)
        .containsExactly(
            tuple(
                "in base.rules, line 2: `y` is not declared",
                Resources.root(resource).getImports().get(0).getPath()));
  }

  @Test
  void anEditedModelIsCheckedAsItIsNow() throws IOException {
    Resource resource = Resources.of("package P { x = 1; }");
    assertThat(diagnose(resource)).isEmpty();
    Equation equation = (Equation) Resources.declaration(resource, "x");
    Reference unknown = RulesFactory.eINSTANCE.createReference();
    unknown.setText("missing");
    equation.setValue(unknown);
    assertThat(diagnose(resource))
        .extracting(Diagnostic::getMessage, RulesValidatorTest::objectOf)
        .containsExactly(tuple("`missing` is not declared", unknown));
    assertThat(validate(resource, CheckMode.ALL))
        .extracting(Issue::getCode)
        .containsExactly("unknown-name");

    equation.setValue(null);
    assertThat(diagnose(resource))
        .singleElement()
        .extracting(Diagnostic::getMessage)
        .asString()
        .startsWith("the model cannot be written as text");
  }

  @Test
  void cancellingAtAnyMomentEndsAsXtextExpects() throws IOException {
    Resource resource = Resources.of("form F { input a, b: text; require a if b selected; }");
    AtomicInteger asked = new AtomicInteger();
    VALIDATOR.validate(resource, CheckMode.ALL, () -> asked.incrementAndGet() < 0);
    for (int moment = 0; moment < asked.get(); moment++) {
      AtomicInteger left = new AtomicInteger(moment);
      assertThatThrownBy(
              () -> VALIDATOR.validate(resource, CheckMode.ALL, () -> left.getAndDecrement() <= 0))
          .isInstanceOf(OperationCanceledError.class);
    }
  }

  private static EObject objectOf(Diagnostic diagnostic) {
    return (EObject) diagnostic.getData().get(0);
  }
}
