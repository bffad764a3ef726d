package org.ruleproof.core.equations;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

class ActivationTest {
  private final List<String> computed = new ArrayList<>();

  @Test
  void anUpdateRecomputesOnlyWhatReallyReadIt() {
    EquationPackage rules =
        Packages.read(
            """
        package P {
          external note(text, integer): integer;
          input c: boolean;
          input a, b: integer;
          x = note("x", a);
          y = note("y", if c then b else 0);
          z = note("z", x + y + x);
        }
        """);
    JavaCode noting =
        (name, types, arguments, result) -> {
          computed.add(arguments.get(0).display());
          return arguments.get(1);
        };
    Activation activation = new Activation(rules, noting, Budget.STANDARD);
    activation.update(Packages.input(rules, "c"), Value.FALSE);
    activation.update(Packages.input(rules, "a"), Num.ONE);
    assertThat(recomputed(activation, rules)).containsExactly("x", "y", "z");

    activation.update(Packages.input(rules, "b"), Num.ONE);
    activation.update(Packages.input(rules, "a"), Num.ONE);
    assertThat(recomputed(activation, rules)).isEmpty();

    activation.update(Packages.input(rules, "c"), Value.TRUE);
    assertThat(recomputed(activation, rules)).containsExactly("y", "z");
  }

  @Test
  void anArgumentIsAskedForOnlyWhenTheBodyNeedsIt() {
    EquationPackage rules =
        Packages.read(
            "package P { input exempt: boolean; input rate: integer; f(e: boolean, r: integer): integer = if e then 0 else r + r; tax = f(exempt, rate); }");
    Activation activation = Packages.activate(rules);
    assertThat(activation.request(rules.equations()))
        .isEqualTo(new Response.Prompt(Packages.input(rules, "exempt")));
    assertThat(activation.answer(Value.TRUE))
        .isEqualTo(new Response.Result(Map.of("tax", Num.ZERO)));

    activation.update(Packages.input(rules, "exempt"), Value.FALSE);
    assertThat(activation.request(rules.equations()))
        .isEqualTo(new Response.Prompt(Packages.input(rules, "rate")));
    assertThat(activation.answer(Num.of(4)))
        .isEqualTo(new Response.Result(Map.of("tax", Num.of(8))));
  }

  @Test
  void aLongChainWrittenBackwardsNeedsNoDeepStack() {
    int length = 20_000;
    String chain =
        IntStream.range(0, length)
            .mapToObj(i -> "v" + i + " = v" + (i + 1) + " + 1;")
            .collect(joining("\n"));
    EquationPackage rules =
        Packages.read("package P { " + chain + " input v" + length + ": integer; }");
    Activation activation = Packages.activate(rules);
    for (int start : new int[] {0, 7}) {
      activation.update(rules.inputs().get(0), Num.of(start));
      assertThat(activation.request(Packages.named(rules, "v0")))
          .isEqualTo(new Response.Result(Map.of("v0", Num.of(length + start))));
    }
    assertThat(activation.steps()).hasSize(length + 1);
    assertThat(rules.deepFindings(CheckOptions.STANDARD)).isEmpty();
  }

  private List<String> recomputed(Activation activation, EquationPackage rules) {
    computed.clear();
    assertThat(activation.request(rules.equations())).isInstanceOf(Response.Result.class);
    return computed;
  }
}
