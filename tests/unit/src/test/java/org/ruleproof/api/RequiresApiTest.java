package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Cli;

/** What Java callers and the dialogue see of ranges, {@code requires}, labels and hints. */
class RequiresApiTest {
  @TempDir Path folder;

  private Path file() throws IOException {
    return Files.writeString(
        folder.resolve("stay.rules"),
        """
        package Stay {
          input guests: list<{ age: integer in 0..120 }> = [];
          input from "First night" hint "A day of the month", to: integer;
          requires from <= to message "It ends before it starts.";
          nights "Nights" = to - from + 1;
          beds = size(guests);
        }
        """);
  }

  @Test
  void javaCallersAreHeldToRangesAndRequires() throws IOException {
    RulePackage stay = RulePackage.of(new Ruleproof().load(file()), "Stay");
    Map<String, Object> backwards = Map.of("from", 5, "to", 4);
    Map<String, Object> tooOld = Map.of("guests", List.of(Map.of("age", 130)));

    assertThatThrownBy(() -> stay.activate().update(backwards).request("beds"))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("It ends before it starts.");
    assertThatThrownBy(() -> stay.calculation("beds").apply(backwards))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("It ends before it starts.");
    assertThat(stay.calculation("beds").apply(Map.of("from", 5))).hasToString("{beds=0}");
    assertThatThrownBy(() -> stay.activate().update(tooOld))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("`guests[1].age` must be in 0..120");
    assertThatThrownBy(() -> stay.calculation("beds").apply(tooOld))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("`guests[1].age` must be in 0..120");
  }

  @Test
  void javaCallersSeeLabelsAndHints() throws IOException {
    RulePackage stay = RulePackage.of(new Ruleproof().load(file()), "Stay");
    assertThat(List.of(stay.label("nights"), stay.label("beds"))).containsExactly("Nights", "beds");
    assertThat(stay.inputs().get(1).hint()).contains("A day of the month");
    assertThat(stay.inputs().get(2).hint()).isEmpty();
  }

  @Test
  void theDialogueShowsAHintAndAsksAgainAfterARefusal() throws IOException {
    Cli.Result result = Cli.in(folder).typing("4", "5", "2").run("run", file(), "--want", "nights");
    assertThat(result.err())
        .contains("First night (integer) [A day of the month]", "It ends before it starts.");
    assertThat(result.out()).isEqualTo("nights = 3  // Nights\n");
  }
}
