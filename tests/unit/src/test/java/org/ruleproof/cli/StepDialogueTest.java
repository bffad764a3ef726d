package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ruleproof.testing.Cli;

class StepDialogueTest {
  private static final String BUFFER = "examples/bounded-buffer.rules";
  private static final String RACE = "examples/cash-machine.rules";

  @Test
  void theBoundedBufferEndsAlikeInAllThreeWays() {
    String finals = "[{\"I\":[],\"Item\":[],\"O\":[2.15],\"QSize\":[0],\"Consumed\":[]}]";
    for (String way : List.of("--all", "--seed=5", "--step")) {
      Cli.Result result =
          Cli.atRoot()
              .reading("1\n1\nback\n1\n1\n1\n1\n1\n")
              .run("run", BUFFER, way, "--format=json");
      assertThat(result.json().get("finals")).hasToString(finals);
      assertThat(result.json().get("states").getAsInt()).isEqualTo(7);
      assertThat(result.exit()).isZero();
    }
  }

  @Test
  void fromAReplayedFailureOneCanGoBackAndTakeAnotherWay() {
    Cli.Result result =
        Cli.atRoot()
            .typing("b", "b", "7", "2", "2", "1", "1", "")
            .run("run", RACE, "--step", "--replay=invariant-fails");
    assertThat(result.err())
        .contains("! the invariant fails for Cash = [70, 60]", "`7` is not one");
    assertThat(result.out()).contains("Cash = [70]", "Ended after 6 steps.");
    assertThat(result.exit()).isZero();
  }

  @Test
  void withoutATerminalAMissingOrWrongChoiceEndsTheRun() {
    assertThat(Cli.atRoot().reading("1\n").run("run", RACE, "--step").exit()).isEqualTo(3);
    assertThat(Cli.atRoot().reading("1\nquit\n").run("run", RACE, "--step").exit()).isZero();
    assertThat(Cli.atRoot().reading("9\n").run("run", RACE, "--step").exit()).isEqualTo(2);
  }
}
