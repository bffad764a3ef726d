package org.ruleproof.cli.running;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.Firing;
import org.ruleproof.core.dataflow.Stepper;
import org.ruleproof.core.values.ListValue;

/**
 * {@code run --step}: shows a configuration, and asks which step to take. All on standard error.
 */
record StepDialogue(Dataflow diagram, Stepper stepper, Invocation call) {
  /** Goes on until it is told to stop or its input ends; false if that left a choice open. */
  boolean hold() {
    while (true) {
      List<Firing> steps = stepper.enabled();
      show(steps);
      Optional<String> typed =
          call.ask(steps.isEmpty() ? "back or quit? " : "number, back or quit? ");
      if (typed.isEmpty()) {
        return steps.isEmpty();
      }
      String answer = typed.get().strip().toLowerCase(Locale.ROOT);
      if (answer.isEmpty() ? steps.isEmpty() : "quit".startsWith(answer)) {
        return true;
      }
      obey(answer.isEmpty() ? "1" : answer, steps);
    }
  }

  private void obey(String answer, List<Firing> steps) {
    if ("back".startsWith(answer)) {
      if (!stepper.back()) {
        call.tell("This is the start.");
      }
      return;
    }
    int number = answer.matches("[0-9]{1,9}") ? Integer.parseInt(answer) : 0;
    if (number >= 1 && number <= steps.size()) {
      stepper.fire(steps.get(number - 1));
    } else if (call.isInteractive()) {
      call.tell("`" + answer + "` is not one of the choices.");
    } else if (!steps.isEmpty()) {
      // The answers that follow were meant for other choices.
      throw CommandFailure.usage(
          "`" + answer + "` is not a number from 1 to " + steps.size() + ", `back` or `quit`");
    }
  }

  private void show(List<Firing> steps) {
    List<Firing> trace = stepper.trace();
    call.tell(
        trace.isEmpty()
            ? "At the start"
            : "After step " + trace.size() + ": " + trace.get(trace.size() - 1));
    Map<String, ListValue> tokens = stepper.tokens();
    diagram.flows().forEach(flow -> call.tell("  " + flow.name() + " = " + flow.valueIn(tokens)));
    stepper
        .working()
        .forEach((bubble, start) -> call.tell("  " + bubble + " is working, since " + start));
    stepper.findings().forEach(finding -> call.tell("  ! " + finding.message()));
    for (int i = 0; i < steps.size(); i++) {
      call.tell((i + 1) + ") " + steps.get(i));
    }
    if (stepper.isFinal()) {
      call.tell("No bubble can fire.");
    }
  }
}
