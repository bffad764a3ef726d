package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.formats.uvl.RandomModel.has;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.RandomForms;
import org.ruleproof.reports.rules.FormWriter;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** On random feature models, the findings and the imported form agree with trying every set. */
class UvlPropertyTest {
  @Test
  void findingsAndImportsAreExact() throws IOException {
    Set<Code> met = EnumSet.noneOf(Code.class);
    for (int seed = 0; seed < 600; seed++) {
      RandomModel model = new RandomModel(seed);
      String text = String.join("\n", model.lines);
      Document document = Workspace.STANDARD.open(Path.of("random.uvl"), text).document();
      List<Finding> findings = Uncached.findings(document);
      findings.forEach(finding -> met.add(finding.code()));
      assertThat(
              findings.stream()
                  .map(
                      f ->
                          f.code().id()
                              + " "
                              + (f.subject().isEmpty() ? "" + f.place().line() : f.subject())))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(expected(model));

      FormBlock block = (FormBlock) Objects.requireNonNull(document.parts().get(0).block());
      StringBuilder rules = new StringBuilder();
      FormWriter.write(block, rules);
      assertThat(
              new PlainForm(RandomForms.read(rules.toString()))
                  .since(block, DiffOptions.STANDARD)
                  .orElseThrow()
                  .relation())
          .as(text + rules)
          .isEqualTo(Difference.Relation.SAME);
    }
    assertThat(met).hasSize(5);
  }

  private static List<String> expected(RandomModel model) {
    List<Integer> valid = keeping(model, model.constraints).boxed().toList();
    if (valid.isEmpty()) {
      return List.of("inconsistent F0");
    }
    List<String> expected = new ArrayList<>();
    Set<Integer> stated = new HashSet<>(Set.of(0));
    for (int index = 1; index < RandomModel.SIZE; index++) {
      int feature = index;
      int parent = model.parents[feature];
      boolean mandatory = model.mandatory.get(feature);
      if (mandatory && stated.contains(parent)) {
        stated.add(feature);
      } else if (valid.stream().noneMatch(set -> has(set, feature))) {
        valid.stream()
            .filter(set -> has(set, parent))
            .limit(1)
            .forEach(set -> expected.add("never-selected F" + feature));
      } else if (valid.stream()
          .allMatch(set -> has(set, feature) || (!mandatory && !has(set, parent)))) {
        expected.add((mandatory ? "always-selected F" : "false-optional F") + feature);
      }
    }
    List<IntPredicate> kept = new ArrayList<>(model.constraints);
    for (int i = kept.size() - 1; i >= 0; i--) {
      IntPredicate tried = kept.remove(i);
      if (keeping(model, kept).allMatch(tried)) {
        expected.add("superfluous-rule " + (model.lines.indexOf("constraints") + 2 + i));
      } else {
        kept.add(tried);
      }
    }
    return expected;
  }

  private static IntStream keeping(RandomModel model, List<IntPredicate> constraints) {
    return IntStream.range(0, 1 << RandomModel.SIZE)
        .filter(
            set ->
                Stream.concat(model.tree.stream(), constraints.stream())
                    .allMatch(rule -> rule.test(set)));
  }
}
