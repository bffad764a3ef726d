package org.ruleproof.cli.running;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;

/** The paper's generalized dialog (Fig. 9): it asks for just what the compute task prompts for. */
final class PackageDialogue {
  private final Activation activation;
  private final List<Definition> wanted;
  private final Prompter questions;
  private final Deque<Input> answered = new ArrayDeque<>();

  PackageDialogue(Activation activation, List<Definition> wanted, Invocation call) {
    this.activation = activation;
    this.wanted = wanted;
    this.questions = new Prompter(call);
  }

  /** The result; or the open prompt, if the person leaves. */
  Response hold() {
    Response response = activation.request(wanted);
    while (response instanceof Response.Prompt prompt) {
      Input input = prompt.input();
      String question = Prompter.wording(input.name(), input.label(), input.type(), input.range());
      if (!input.hint().isEmpty()) {
        question += " [" + input.hint() + "]";
      }
      Response[] next = {response};
      try {
        Prompter.Reply reply = questions.ask(question, line -> next[0] = answer(input, line));
        if (reply == Prompter.Reply.GONE) {
          return response;
        }
        response = reply == Prompter.Reply.BACK ? back() : next[0];
      } catch (RunFailure failure) {
        response = reconsider(input, failure);
      }
    }
    return response;
  }

  private Response answer(Input input, String line) {
    Response response = activation.answer(Prompter.read(line, input.type()));
    answered.push(input);
    return response;
  }

  private Response back() {
    if (answered.isEmpty()) {
      questions.refuse("this is the first question");
    } else {
      activation.retract(answered.pop());
    }
    return activation.request(wanted);
  }

  /**
   * Takes back the latest answer that has a part in the failure, such as a key that a table lacks.
   */
  private Response reconsider(Input latest, RunFailure failure) {
    answered.push(latest);
    Input blamed =
        answered.stream()
            .filter(input -> failure.inputs().containsKey(input.name()))
            .findFirst()
            .orElseThrow(() -> failure);
    questions.refuse(failure.reason());
    answered.remove(blamed);
    activation.retract(blamed);
    return activation.request(wanted);
  }
}
