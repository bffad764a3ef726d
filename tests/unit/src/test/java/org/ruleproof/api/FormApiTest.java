package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.api.Filling.Status;
import org.ruleproof.testing.Checkout;

class FormApiTest {
  @TempDir Path folder;

  @Test
  void aChangeRecomputesInTheOrderOfAlgorithmC() throws IOException {
    try (Filling filling = example("let-order.rules", "LetOrder").fill()) {
      filling.answer("r", 1);
      assertThat(filling.answer("x", 3)).containsExactly("z", "y", "u", "v", "w");
      assertThat(filling.values().toString())
          .isEqualTo("{x=3, r=1, y=11, z=4, w=24, v=28, u=4, t=-4}");
    }
  }

  @Test
  void aGroupGrowsWithItsAnswers() throws IOException {
    try (Filling filling = example("home-insurance.rules", "HomeInsurance").fill()) {
      filling.answer("contents", true);
      filling.answer("locks", "latch");
      for (int i = 1; i <= 20; i++) {
        filling.answer("valuables[" + i + "].value", 2_000);
      }
      assertThat(filling.values())
          .containsKey("valuables[20].value")
          .doesNotContainKey("valuables");
      assertThat(filling.values().get("specified")).hasToString("40000");
      assertThat(filling.warnings())
          .extracting(Filling.Warning::message)
          .containsExactly("With only a latch, theft is not covered.");
      assertThatThrownBy(() -> filling.answer("valuables[22].value", 2_000))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("`valuables[21]` is not");

      assertThat(filling.answer("valuables[3]", false)).contains("specified");
      assertThat(filling.values().get("specified")).hasToString("4000");
      assertThat(filling.isShown("valuables[4].value")).isFalse();
    }
  }

  @Test
  void theStatusFollowsEachAnswer() throws IOException {
    try (Filling filling = example("new-account.rules", "NewAccount").fill()) {
      assertThat(filling.status())
          .containsEntry("sex.FEMALE", Status.FREE)
          .containsEntry("salary", Status.ALWAYS);
      filling.answer("sel-ser", "123");
      assertThat(filling.status())
          .containsEntry("sex.FEMALE", Status.NEVER)
          .containsEntry("sex.MALE", Status.ALWAYS);
      assertThat(filling.whyNever("FEMALE"))
          .extracting(Place::text)
          .containsExactly("exclude sel-ser if FEMALE selected;");

      filling.answer("MALE", true);
      filling.answer("ENT-KEY", true);
      assertThat(filling.violations())
          .extracting(Filling.Violation::message)
          .containsExactly("`salary` is required");
      assertThat(filling.terminated()).isFalse();
      filling.answer("salary", 100.5);
      assertThat(filling.terminated()).isTrue();
    }
  }

  @Test
  void theListenerHearsAResponseWhenItComesToHappen() throws IOException {
    List<String> heard = new ArrayList<>();
    try (Filling filling = example("responses.rules", "Responses").fill(heard::add)) {
      filling.answer("A1", true);
      filling.answer("B2", true);
      filling.answer("A1", null);
      filling.answer("A2", true);
      assertThat(heard).containsExactly("p1", "p2", "p1", "p2");
    }
  }

  @Test
  void aFaultIsListedWhileItLasts() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.rules"), "form F { input n: integer; let share be 6 / n; }");
    try (Filling filling = Form.of(new Ruleproof().load(file), "F").fill()) {
      filling.answer("n", 0);
      assertThat(filling.faults())
          .extracting(Filling.Fault::message)
          .containsExactly("`6 / n` has no value: division by zero");
      filling.answer("n", 2);
      assertThat(filling.faults()).isEmpty();
    }
  }

  @Test
  void aHiddenAnswerIsDroppedForGood() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.rules"),
            "form F { input age: integer; input guardian: text shown if age < 18; }");
    try (Filling filling = Form.of(new Ruleproof().load(file), "F").fill()) {
      filling.answer("age", 10);
      filling.answer("guardian", "Ann");
      filling.answer("age", 30);
      assertThat(filling.isShown("guardian")).isFalse();
      filling.answer("age", 10);
      assertThat(filling.values()).containsOnlyKeys("age");
    }
  }

  private static Form example(String file, String name) throws IOException {
    return Form.of(new Ruleproof().load(Checkout.example(file)), name);
  }
}
