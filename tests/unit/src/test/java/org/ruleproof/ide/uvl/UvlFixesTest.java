package org.ruleproof.ide.uvl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.ide.uvl.Uvl.BIKE;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.run.Filling;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.formats.uvl.RandomModel;
import org.ruleproof.ide.Caret;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.language.syntax.Edit;

/** Each fix does what its title says. */
class UvlFixesTest {
  private static String fixed(String text, String title) {
    EditedFile file = Uvl.read(text);
    List<Fix> fixes =
        Uvl.findings(file).stream()
            .flatMap(each -> file.fixes(each, Caret.ALONE).stream())
            .toList();
    assertThat(fixes).extracting(Fix::title).contains(title);
    return Edit.apply(
        text,
        fixes.stream().filter(fix -> fix.title().equals(title)).findFirst().orElseThrow().edits());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "!Motor; !Motro; Motor",
        "\"Child seat\" =>; \"Child set\" =>; \"Child seat\"",
        "\"Child seat\" {; Child seat {; \"Child seat\"",
        "Steel.weight; Steel.wieght; Steel.weight",
        "sum(weight); sum(wieght); weight",
        "alternative; alternatve; alternative",
        "constraints; constraint; constraints",
        "features; feature; features"
      })
  void aSlipIsPutRight(String right, String wrong, String offered) {
    assertThat(fixed(BIKE.replace(right, wrong), "Change to `" + offered + "`")).isEqualTo(BIKE);
  }

  @Test
  void featuresStraightUnderAFeatureGetAGroup() {
    String text =
        BIKE.replace("\t\t\t\talternative\n\t", "").replace("\t\t\t\t\tCarbon", "\t\t\t\tCarbon");

    assertThat(fixed(text, "Put it in a new group `alternative`")).isEqualTo(BIKE);
  }

  @Test
  void anUnknownFeatureIsAddedInTheFilesOwnLayout() {
    String text = "features\r\n  A\r\n    or\r\n      B // last\r\nconstraints\r\n  B => C\r\n";

    assertThat(fixed(text, "Add `C` as an optional feature of `A`"))
        .isEqualTo(text.replace("last\r\n", "last\r\n    optional\r\n      C\r\n"));
  }

  @Test
  void aFeatureThatAConstraintNamesIsNotRemoved() {
    EditedFile file = Uvl.read(BIKE);

    assertThat(file.fixes(Uvl.findings(file).get(0), Caret.ALONE))
        .extracting(Fix::title)
        .containsExactly("Remove `!Motor` (line 17)", "Suppress `never-selected` here");
  }

  /** The products are found by running the model on every set of features. */
  @Test
  void fixesThatOnlyTidyKeepTheProductsAndRemoveTheirFinding() {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < 250; seed++) {
      String text = RandomModel.text(seed);
      EditedFile file = Uvl.read(text);
      List<Finding> findings = Uvl.findings(file);
      for (Finding finding : findings) {
        for (Fix fix : file.fixes(finding, Caret.ALONE)) {
          String after = Edit.apply(text, fix.edits());
          String about = text + "\n" + fix.title() + "\n" + after;
          assertThat(Uvl.read(after).loaded().document().basicFindings()).as(about).isEmpty();
          if (finding.code() == Code.SUPERFLUOUS_RULE || !fix.title().startsWith("Remove `")) {
            met.add(fix.title().replaceFirst(" `.*", ""));
            assertThat(products(Uvl.read(after))).as(about).isEqualTo(products(file));
            assertThat(count(Uvl.findings(Uvl.read(after)), finding))
                .as(about)
                .isLessThan(count(findings, finding));
          }
        }
      }
    }
    assertThat(met).containsExactly("Make", "Remove", "Remove the feature", "Suppress");
  }

  private static long count(List<Finding> findings, Finding like) {
    return findings.stream()
        .filter(each -> each.code() == like.code() && each.subject().equals(like.subject()))
        .count();
  }

  private static Set<Set<String>> products(EditedFile file) {
    FormBlock block = (FormBlock) file.loaded().document().parts().get(0).block();
    Set<Set<String>> products = new HashSet<>();
    for (Set<Variable> chosen : Sets.powerSet(Set.copyOf(block.form().variables()))) {
      Map<Variable, Value> answers = Maps.asMap(chosen, any -> Value.TRUE);
      try (Filling filling = block.fill(answers, JavaCode.NONE, Budget.STANDARD)) {
        if (filling.state().violations().isEmpty()) {
          products.add(chosen.stream().map(Variable::name).collect(Collectors.toSet()));
        }
      }
    }
    return products;
  }
}
