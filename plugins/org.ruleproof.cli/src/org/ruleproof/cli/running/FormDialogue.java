package org.ruleproof.cli.running;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.run.Interview;
import org.ruleproof.core.forms.run.Messages;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/** Fills a form at the terminal, an item at a time. */
final class FormDialogue {
  private final Form form;
  private final Interview interview;
  private final Prompter questions;

  FormDialogue(Form form, Interview interview, Invocation call) {
    this.form = form;
    this.interview = interview;
    this.questions = new Prompter(call);
  }

  /** Goes on until nothing is left to ask, or the person leaves. */
  void hold() {
    for (Optional<Interview.Turn> next = interview.next();
        next.isPresent();
        next = interview.next()) {
      Interview.Turn turn = next.get();
      Prompter.Reply reply = questions.ask(wording(turn), line -> answer(turn, line));
      if (reply == Prompter.Reply.GONE) {
        return;
      }
      if (reply == Prompter.Reply.BACK && !interview.back()) {
        questions.refuse("this is the first question");
      }
    }
  }

  private String wording(Interview.Turn turn) {
    Item item = turn.item();
    String optional = turn.required() ? "" : " [optional]";
    if (item.isAnswerable()) {
      return Prompter.wording(item.name(), item.label(), answerType(item), item.range()) + optional;
    }
    List<Item> options = turn.options();
    return IntStream.range(0, options.size())
        .mapToObj(i -> (i + 1) + " " + caption(options.get(i)))
        .collect(joining(", ", caption(item) + " (", ")" + optional));
  }

  private void answer(Interview.Turn turn, String line) {
    Optional<List<Cause>> refusal =
        interview.answer(turn, line.isEmpty() ? Map.of() : read(turn, line));
    if (refusal.isPresent()) {
      String lead = line.isEmpty() ? "an answer is needed here:" : "the rules do not allow that:";
      throw new BadValue(
          refusal.get().stream()
              .map(cause -> "\n  " + Messages.of(cause, form))
              .collect(joining("", lead, "")));
    }
  }

  private Map<Variable, Value> read(Interview.Turn turn, String line) {
    Item item = turn.item();
    if (!item.isAnswerable()) {
      Map<Variable, Value> chosen = new HashMap<>();
      List<String> words =
          option(turn, line).isPresent()
              ? List.of(line)
              : Pattern.compile("\\s*,\\s*").splitAsStream(line).toList();
      for (String word : words) {
        Item option =
            option(turn, word)
                .orElseThrow(
                    () ->
                        new BadValue(
                            Spelling.text(word)
                                + " is not on offer; give names or numbers, with commas between"));
        chosen.put(option.variable(), Value.TRUE);
      }
      return chosen;
    }
    Value value = Prompter.read(line, answerType(item));
    Optional<String> violation = item.refinement().violation(item.name(), value);
    if (violation.isPresent()) {
      throw new BadValue(violation.get());
    }
    return isTick(item)
        ? Map.ofEntries(Answers.parse(form, item.name(), value.toString()))
        : Map.of(item.variable(), value);
  }

  /** By its name, its label or its number. */
  private Optional<Item> option(Interview.Turn turn, String word) {
    List<Item> options = turn.options();
    return Prompter.pick(word, options, form::shortName)
        .or(() -> Prompter.pick(word, options, this::caption))
        .or(
            () ->
                Prompter.pick(
                        word,
                        IntStream.rangeClosed(1, options.size()).boxed().toList(),
                        String::valueOf)
                    .map(number -> options.get(number - 1)));
  }

  private String caption(Item item) {
    return item.label().isEmpty() ? form.shortName(item) : item.label();
  }

  private static Type answerType(Item item) {
    return isTick(item) ? Basic.BOOLEAN : item.variable().type();
  }

  private static boolean isTick(Item item) {
    return item.kind() != Item.Kind.INPUT || item.variable().type() == Basic.SIGNAL;
  }
}
