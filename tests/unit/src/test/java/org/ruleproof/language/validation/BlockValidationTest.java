package org.ruleproof.language.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.language.Examples;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.RulesPackage;

/** The validator as Ruleproof's own front ends call it. */
class BlockValidationTest {
  private static final CheckOptions OPTIONS = CheckOptions.STANDARD;

  @Test
  void everyKindOfBlockHasOneFastCheckAndOneExpensive() {
    for (EClassifier kind : RulesPackage.eINSTANCE.getEClassifiers()) {
      if (((EClass) kind).getESuperTypes().contains(RulesPackage.Literals.BLOCK_DECLARATION)) {
        assertThat(
                Arrays.stream(RulesValidator.class.getMethods())
                    .filter(method -> method.isAnnotationPresent(Check.class))
                    .filter(method -> method.getParameterTypes()[0] == kind.getInstanceClass())
                    .map(method -> method.getAnnotation(Check.class).value()))
            .as(kind.getName())
            .containsExactlyInAnyOrder(CheckType.FAST, CheckType.EXPENSIVE);
      }
    }
  }

  @Test
  void eachPassGivesTheCoresFindingsWhole() throws IOException {
    for (Path example : Examples.ruleFiles()) {
      RuleFile file = Read.READER.open(example);
      for (Document.Part part : file.document().parts()) {
        assertThat(file.validate(part, false, OPTIONS)).isEqualTo(part.quickFindings());
        assertThat(file.validate(part, true, OPTIONS)).isEqualTo(part.deepFindings(OPTIONS));
      }
    }
  }

  @Test
  void threadsKeepTheirFindingsApart() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 500).forEach(i -> text.append("package P%d { x = y%d; }".formatted(i, i)));
    RuleFile file = Read.text(text.toString());
    assertThat(
            file.document().parts().parallelStream()
                .flatMap(part -> file.validate(part, false, OPTIONS).stream())
                .map(finding -> finding.subject()))
        .containsExactlyElementsOf(IntStream.range(0, 500).mapToObj(i -> "y" + i).toList());
  }

  @Test
  void cancellingComesThrough() {
    RuleFile file = Read.text("form F { input a, b: text; require a if b selected; }");
    CheckOptions cancelled = new CheckOptions(Budget.STANDARD.cancelledBy(() -> true), false);
    assertThatThrownBy(() -> file.validate(file.document().parts().get(0), true, cancelled))
        .isInstanceOf(Cancelled.class);
  }

  @Test
  void aFaultInACheckComesThrough() {
    RuleFile file = Read.text("form F {}");
    NullPointerException fault = new NullPointerException();
    Block faulty =
        (Block)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Block.class},
                (block, method, arguments) -> {
                  throw fault;
                });
    Document.Part part = new Document.Part("F", file.source().whole(), faulty, List.of());
    assertThatThrownBy(() -> file.validate(part, false, OPTIONS)).isSameAs(fault);
  }
}
