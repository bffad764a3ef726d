package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;

class RuleProgramTest {
  private static final Extension KITCHEN =
      registry -> {
        registry.function("sweet", String.class, mixture -> mixture.contains("sugar"));
        registry.function("mix", String.class, ingredients -> List.of("lumpy", "smooth", "runny"));
        registry.function(
            "add-sugar",
            String.class,
            String.class,
            (mixture, sugar) -> List.of(mixture + " " + sugar));
        registry.function("keep", String.class, List::of);
        registry.function(
            "put-in-oven",
            String.class,
            batter -> batter.startsWith("lumpy") ? List.of() : List.of("baked " + batter));
      };
  private static final Map<String, String> PANTRY =
      Map.of("ingredients", "flour", "sugar", "sugar");

  private static RuleProgram load(Ruleproof ruleproof, String example, String name)
      throws IOException {
    return RuleProgram.of(ruleproof.load(Checkout.example(example + ".rules")), name);
  }

  @Test
  void javaSuppliesRelationsWithSeveralResultsOrNone() throws IOException {
    RuleProgram cake = load(new Ruleproof().with(KITCHEN), "cake", "Cake");
    assertThat(cake.all(PANTRY))
        .containsExactly(Map.of("cake", "baked smooth sugar"), Map.of("cake", "baked runny sugar"));
    assertThat(cake.first(PANTRY)).contains(Map.of("cake", "baked smooth sugar"));
    assertThat(cake.from("put-in-oven").first(Map.of("batter", "lumpy"))).isEmpty();
  }

  @Test
  void namesAMissingBody() throws IOException {
    RuleProgram cake = load(new Ruleproof(), "cake", "Cake");
    assertThatThrownBy(() -> cake.first(PANTRY))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("`mix`");
  }

  @Test
  void holdsJavaToTheContractThatProofsAssume(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("split.rules"),
            """
        program Split {
          action (a: integer, b: integer) = split(n: integer) { ensures a + b = n; }
          (x: integer, y: integer) = split(m: integer);
        }
        """);
    Extension sloppy =
        registry ->
            registry.function("split", BigInteger.class, n -> List.of(Map.of("a", 1, "b", 2)));
    RuleProgram split = RuleProgram.of(new Ruleproof().with(sloppy).load(file), "Split");
    assertThat(split.all(Map.of("m", 3)))
        .containsExactly(Map.of("x", BigInteger.ONE, "y", BigInteger.TWO));
    assertThatThrownBy(() -> split.all(Map.of("m", 4)))
        .hasMessageContaining("breaks `ensures a + b = n`");
  }

  @Test
  void refusesWrongInputsAndKeepsResultsUpToALimit() throws IOException {
    RuleProgram atMost = load(new Ruleproof().withLimit("results", 2), "factorial", "AtMost");
    assertThatThrownBy(() -> atMost.first(Map.of())).hasMessage("the input `n` is needed");
    assertThatThrownBy(() -> atMost.first(Map.of("n", 1.5)))
        .hasMessageContaining("not a whole number");
    assertThatThrownBy(() -> atMost.first(Map.of("n", -1)))
        .hasMessageContaining("`requires n >= 0`");
    List<Object> results = new ArrayList<>();
    assertThatThrownBy(() -> atMost.forEach(Map.of("n", 9), result -> results.add(result.get("k"))))
        .hasMessageContaining("more than 2 results");
    assertThat(results).containsExactly(BigInteger.valueOf(9), BigInteger.valueOf(8));
  }

  @Test
  void aNumberPastTheLimitOnDigitsIsARuleException() throws IOException {
    RuleProgram program =
        RuleProgram.of(new Ruleproof().load(Checkout.example("factorial.rules")), "Factorial");
    assertThatThrownBy(() -> program.first(Map.of("n", new BigDecimal("1e999999999"))))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("digits");
  }
}
