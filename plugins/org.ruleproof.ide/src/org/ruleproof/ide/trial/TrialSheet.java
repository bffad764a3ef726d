package org.ruleproof.ide.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.ide.trial.TrialMessage.Tone;

/**
 * All that is shown of a form or a package.
 *
 * @param languages those that it can be shown in, the usual one first; none if there is no choice
 * @param verdict whether the answers are valid, in one line
 * @param firstProblem the key of the row to see to first, or empty
 */
public record TrialSheet(
    String title,
    List<String> languages,
    List<TrialRow> rows,
    TrialMessage verdict,
    String firstProblem) {
  /** With the verdict that the messages of the rows come to; {@code valid} is the best there is. */
  static TrialSheet of(String title, List<String> languages, List<TrialRow> rows, String valid) {
    List<TrialRow> all = rows.stream().flatMap(TrialRow::all).toList();
    List<String> counts = new ArrayList<>();
    Tone worst = Tone.VALID;
    String first = "";
    for (Tone tone : List.of(Tone.ERROR, Tone.MISSING, Tone.UNDECIDED, Tone.WARNING)) {
      List<TrialRow> found = all.stream().filter(row -> row.has(tone)).toList();
      if (!found.isEmpty()) {
        worst = counts.isEmpty() ? tone : worst;
        first = counts.isEmpty() ? found.get(0).key() : first;
        counts.add(count(found.size(), tone));
      }
    }
    String lead =
        switch (worst) {
          case ERROR -> "Not valid";
          case MISSING -> "Not complete";
          case UNDECIDED -> "Undecided";
          case WARNING, INFO, VALID -> valid;
        };
    String verdict = counts.isEmpty() ? lead : lead + ": " + String.join(", ", counts);
    return new TrialSheet(title, languages, rows, new TrialMessage(worst, verdict), first);
  }

  private static String count(int number, Tone tone) {
    return switch (tone) {
      case ERROR -> ValueWording.count(number, "error", "errors");
      case MISSING -> ValueWording.count(number, "answer", "answers") + " missing";
      case UNDECIDED -> number + " not checked";
      case WARNING, INFO, VALID -> ValueWording.count(number, "warning", "warnings");
    };
  }

  /** Every row, each before those that it holds. */
  public Stream<TrialRow> all() {
    return rows.stream().flatMap(TrialRow::all);
  }
}
