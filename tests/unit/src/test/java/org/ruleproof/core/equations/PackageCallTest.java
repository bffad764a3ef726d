package org.ruleproof.core.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.values.Num;

class PackageCallTest {
  private static final String PERIOD =
      """
      package Period {
        input from, to, rate: integer;
        requires from <= to message "It ends before it starts.";
        cost = rate * (from + to);
        twice = 2 * rate;
      }
      """;

  /** Each package calls the one before it twice. */
  private static EquationPackage layers(int count, String equation) {
    StringBuilder text = new StringBuilder("package P0 { input x: integer in 0..; a = x; }");
    for (int i = 1; i <= count; i++) {
      text.append(
          "package P%d { input x: integer in 0..; %s }"
              .formatted(i, equation.replace("Before", "P" + (i - 1))));
    }
    return Packages.read(text.toString());
  }

  private static Response run(EquationPackage rules, String input, long value, String wanted) {
    Activation activation = Packages.activate(rules);
    activation.update(Packages.input(rules, input), Num.of(value));
    return activation.request(Packages.named(rules, wanted));
  }

  @Test
  void layersOfCallsAreRunAndProvedWithoutRepeatingARun() {
    EquationPackage rules = layers(30, "a = Before().a + Before(x = x + 1).a; ensures a >= x;");
    assertThat(run(rules, "x", 0, "a"))
        .isEqualTo(new Response.Result(Map.of("a", Num.of(30L << 29))));
    assertThat(rules.deepFindings(CheckOptions.STANDARD)).isEmpty();
  }

  @Test
  void aLongChainOfCallsNeedsNoJavaStack() {
    assertThat(run(layers(600, "a = Before().a + 1;"), "x", 1, "a"))
        .isEqualTo(new Response.Result(Map.of("a", Num.of(601))));
  }

  @Test
  void aCallAsksOnlyForWhatItsResultNeeds() {
    EquationPackage rules =
        Packages.read(PERIOD + "package P { input from, to, rate: integer; r = Period().twice; }");
    assertThat(run(rules, "rate", 4, "r")).isEqualTo(new Response.Result(Map.of("r", Num.of(8))));
  }

  @Test
  void aRequiresIsCheckedAtTheAnswerThatCompletesIt() {
    EquationPackage rules = Packages.read(PERIOD);
    Activation activation = Packages.activate(rules);
    activation.request(Packages.named(rules, "cost"));
    activation.answer(Num.of(2));
    assertThat(activation.answer(Num.of(5)))
        .isEqualTo(new Response.Prompt(Packages.input(rules, "to")));
    assertThatThrownBy(() -> activation.answer(Num.of(4)))
        .isInstanceOf(RunFailure.class)
        .hasMessageEndingWith("It ends before it starts.");

    activation.retract(Packages.input(rules, "to"));
    activation.request(Packages.named(rules, "cost"));
    assertThat(activation.answer(Num.of(6)))
        .isEqualTo(new Response.Result(Map.of("cost", Num.of(22))));
  }

  @Test
  void equationsAreOrderedByWhatACallTakesAndNotByTheNamesOfItsArguments() {
    StringBuilder text =
        new StringBuilder(PERIOD + "package P { input n: integer; r = Period().twice; rate = e30;");
    for (int i = 30; i > 0; i--) {
      text.append("e%d = e%d + 1;".formatted(i, i - 1));
    }
    EquationPackage rules = Packages.read(text + "e0 = Period(rate = n).twice; }");
    assertThat(run(rules, "n", 1, "r")).isEqualTo(new Response.Result(Map.of("r", Num.of(64))));
  }
}
