package org.ruleproof.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormParts;
import org.ruleproof.core.limits.Budget;

/** What ties the parts of a form together, and what one part's findings need of the others. */
class PartsTest {
  private static final int SMALLEST = 1;

  @Test
  void callersOfOneExternalFunctionStayTogether() {
    String form =
        """
        form F uses P {
          input a, b: integer;
          require f(a) = 1;
          require g(b) = 1;
          require %s(b) = 2;
        }
        package P {
          external f(integer): integer;
          external g(integer): integer;
        }""";
    assertThat(FormParts.of(RandomForms.read(form.formatted("f")), SMALLEST)).hasSize(1);
    assertThat(FormParts.of(RandomForms.read(form.formatted("g")), SMALLEST)).hasSize(2);
  }

  @Test
  void aPartWithNoValidStateSilencesTheOthers() {
    assertThat(
            findingsOf(
                """
                form F {
                  input a, b, c: signal;
                  require a;
                  exclude b if a selected;
                  require c;
                  exclude c;
                }"""))
        .extracting(Finding::code)
        .containsExactly(Code.INCONSISTENT);
  }

  @Test
  void anExampleHasTheAnswersThatTheOtherPartsRequire() {
    List<Finding> findings =
        findingsOf(
            """
            form F {
              input before, spare: signal;
              input n: integer;
              input after: signal;
              require before;
              require after;
              let share be 1 / n;
            }""");
    assertThat(answered(findings, Code.DIVISION_BY_ZERO)).containsExactly("before", "n", "after");
  }

  @Test
  void theExampleOfADeadEndHasOnlyEarlierAnswers() {
    List<Finding> findings =
        findingsOf(
            """
            form F {
              input before: signal;
              input low: integer in 0..9;
              input high: integer in 0..9;
              input after: signal;
              require before;
              require after;
              require low;
              require high > low;
            }""");
    assertThat(answered(findings, Code.DEAD_END)).containsExactly("before", "low");
  }

  private static List<Finding> findingsOf(String text) {
    Form form = RandomForms.read(text);
    assertThat(FormParts.of(form, SMALLEST)).hasSizeGreaterThan(1);
    return FormCheck.of(form, Budget.STANDARD, SMALLEST);
  }

  private static Set<String> answered(List<Finding> findings, Code code) {
    Finding found = findings.stream().filter(each -> each.code() == code).findFirst().orElseThrow();
    return Objects.requireNonNull(found.example()).keySet();
  }
}
