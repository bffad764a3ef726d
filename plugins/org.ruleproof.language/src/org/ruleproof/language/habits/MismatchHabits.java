package org.ruleproof.language.habits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/** Habits that parse, and fail on their types: {@code xs.length}, and a date without quotes. */
public final class MismatchHabits {
  private static final int MOST_HINTS = 100;
  private static final Pattern DATE = Pattern.compile("\\bdate\\b");

  private MismatchHabits() {}

  /** The same findings, with the cure added to those that a habit explains. */
  public static List<Finding> explain(List<Finding> problems) {
    Finding[] explained = problems.toArray(Finding[]::new);
    for (int i = 0, hints = 0; i < explained.length && hints < MOST_HINTS; i++) {
      Finding problem = explained[i];
      if (problem.code() == Code.TYPE_MISMATCH && problem.suggestion().isEmpty()) {
        hints++;
        explained[i] = habitBehind(problem).map(habit -> cured(problem, habit)).orElse(problem);
      }
    }
    return List.of(explained);
  }

  private static Optional<HabitMatch> habitBehind(Finding problem) {
    return Habits.in(problem.place(), Set.of(Situation.FIELD_OF_NO_RECORD, Situation.WANTED_DATE))
        .stream()
        .filter(
            habit ->
                habit.situation() == Situation.WANTED_DATE
                    ? DATE.matcher(problem.message()).find()
                    : habit.place().equals(problem.place()) && problem.message().endsWith("fields"))
        .findFirst();
  }

  private static Finding cured(Finding problem, HabitMatch habit) {
    return problem
        .restated(habit.place(), problem.message() + "; " + habit.cure(), problem.because())
        .suggesting(habit.fix());
  }
}
