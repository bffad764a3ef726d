package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.checks.NearbyPass;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.NearbyRules;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/** What is proved from the rules around an edit is true of the whole form. */
class NearbyPassTest {
  @Test
  void noValidStateContradictsAFinding() {
    List<Code> found = new ArrayList<>();
    for (int seed = 0; seed < 300; seed++) {
      String text = RandomForms.text(seed, seed % 3 == 0);
      Form form = RandomForms.read(text);
      int edited = form.rules().get(seed % form.rules().size()).place().line();
      NearbyRules near = new NearbyRules(form, place -> place.line() == edited, 3 + seed % 9);
      List<Finding> findings = NearbyPass.of(form, near, Budget.STANDARD);
      List<State> valid = findings.isEmpty() ? List.of() : new EveryState(form).valid();
      for (Finding finding : findings) {
        assertThat(valid).as(text + finding).noneMatch(state -> contradicts(state, finding));
        found.add(finding.code());
      }
    }
    assertThat(found)
        .contains(Code.INCONSISTENT, Code.NEVER_SELECTED, Code.ALWAYS_SELECTED, Code.NEVER_APPLIES);
  }

  @Test
  void anEditToALargeFormIsProvedWrongWithTheCausesThatTheWholeCheckGives() {
    Checker checker = new Checker(CheckOptions.STANDARD);
    String harmless = "exclude bonus20 if years(born20, start20) >= 61;";
    LoadedFile before = drivers(harmless);
    LoadedFile after = drivers(harmless.replace("61", "21"));
    assertThat(checker.nearEdits(after, Cancellation.NEVER)).isEmpty();
    assertThat(checker.check(before, Cancellation.NEVER))
        .noneMatch(found -> found.code() == Code.NEVER_SELECTED);

    List<Finding> early = checker.nearEdits(after, Cancellation.NEVER);

    assertThat(early).singleElement().extracting(Finding::subject).isEqualTo("bonus20");
    assertThat(checker.check(after, Cancellation.NEVER)).containsAll(early);
    assertThat(checker.nearEdits(after, Cancellation.NEVER)).isEmpty();
  }

  private static LoadedFile drivers(String lastRule) {
    String driver =
        """
        input born%1$d, licensed%1$d, start%1$d: date;
        input bonus%1$d: signal;
        require born%1$d, licensed%1$d, start%1$d;
        require years(born%1$d, licensed%1$d) >= 17;
        require years(licensed%1$d, start%1$d) >= 5 if bonus%1$d selected;
        require start%1$d > start%2$d if bonus%2$d selected;
        """;
    String all =
        IntStream.range(1, 40)
            .mapToObj(i -> driver.formatted(i, i - 1))
            .collect(Collectors.joining());
    return Workspace.STANDARD.open(
        Path.of("drivers.rules"),
        "form F {\ninput start0: date; input bonus0: signal; require start0;\n"
            + all
            + lastRule
            + "\n}");
  }

  private static boolean contradicts(State state, Finding finding) {
    Form form = state.form();
    if (Set.of(Code.NEVER_SELECTED, Code.ALWAYS_SELECTED).contains(finding.code())) {
      return form.items().stream()
          .filter(item -> item.name().equals(finding.subject()))
          .anyMatch(
              item -> state.isSelected(item.variable()) == (finding.code() == Code.NEVER_SELECTED));
    }
    return finding.code() == Code.INCONSISTENT
        || form.rules().stream()
            .anyMatch(rule -> rule.place().equals(finding.place()) && state.applies(rule));
  }
}
