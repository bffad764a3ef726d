package org.ruleproof.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/**
 * From an edit to its proved finding, in a connected form of 2,000 rules with numbers and dates,
 * against the same check from nothing. Both are warm.
 */
public final class ProvedEditBenchmark implements Benchmark {
  private static final Path FILE = Path.of("fleet.rules");
  private static final int CARS = 200;
  private static final int EDITS = 21;

  /** Ten rules. Each car's start and mileage are tied to those of the car before. */
  private static final String CAR =
      """
        input born%1$d: date in date("1930-01-01")..date("2005-12-31");
        input licensed%1$d, start%1$d: date;
        input value%1$d: decimal in 500..150000;
        input miles%1$d, excess%1$d: integer in 0..60000;
        menu extras%1$d { bonus%1$d, courtesy%1$d, abroad%1$d }
        require born%1$d, licensed%1$d, start%1$d, value%1$d, miles%1$d, excess%1$d;
        require years(born%1$d, licensed%1$d) >= 17 and licensed%1$d <= start%1$d;
        require start%1$d >= start%2$d - 30;
        require excess%1$d * 10 <= value%1$d;
        require years(licensed%1$d, start%1$d) >= 5 if bonus%1$d;
        exclude bonus%1$d if years(born%1$d, start%1$d) >= %3$d;
        require years(born%1$d, start%1$d) >= 25 if value%1$d > 50000;
        exclude courtesy%1$d if miles%1$d + miles%2$d > 80000;
        let premium%1$d be 300 + value%1$d * 0.02 - excess%1$d / 10 + miles%1$d / 100;
        exclude abroad%1$d if premium%1$d < 400;
      """;

  private record Report(List<Finding> findings, boolean complete) {}

  private final BlockingQueue<CompletableFuture<Report>> reports = new LinkedBlockingQueue<>();

  @Override
  public String name() {
    return "proved-edit";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    int last = car(EDITS - 1);
    Timing<List<Finding>> whole =
        Timing.median(
            1,
            3,
            () ->
                new Checker(CheckOptions.STANDARD)
                    .check(Workspace.STANDARD.open(FILE, fleet(last)), Cancellation.NEVER));
    List<String> texts = new ArrayList<>();
    for (int edit = 0; edit < EDITS; edit++) {
      texts.add(fleet(car(edit)));
    }
    try (LiveChecker live =
        new LiveChecker(Workspace.STANDARD, new Checker(CheckOptions.STANDARD), listener())) {
      live.changed(FILE, fleet(0));
      next(Report::complete);
      int[] edits = {0};
      Timing<List<Finding>> proved =
          Timing.median(
              0,
              EDITS,
              () -> {
                int edit = edits[0]++;
                live.changed(FILE, texts.get(edit));
                return next(report -> showsDeadBonus(report.findings, car(edit))).findings;
              });
      Timing<Report> settled = Timing.median(0, 1, () -> next(Report::complete));
      List<String> expected = brief(whole.answer());
      if (!brief(settled.answer().findings).equals(expected)
          || !showsDeadBonus(whole.answer(), last)
          || expected.toString().contains("UNDECIDED")) {
        throw new AssertionError("wrong answer: " + expected);
      }
      board.faster(
          "an edit to its proved finding, against a check from nothing",
          proved.seconds(),
          whole.seconds(),
          10);
      board.atMost("an edit to its proved finding", proved.seconds() * 1000, 300, "ms");
      board.note("the other findings are back after %.1f s", settled.seconds());
    }
  }

  private static int car(int edit) {
    return 1 + edit * 9;
  }

  /** One car, if it is not 0, loses its bonus at 21: too young to have driven for five years. */
  private static String fleet(int faulty) {
    StringBuilder text = new StringBuilder("form Fleet {\n");
    text.append("  input start0: date in date(\"2026-01-01\")..date(\"2027-12-31\");\n");
    text.append("  input miles0: integer in 0..60000;\n  require start0, miles0;\n");
    for (int car = 1; car <= CARS; car++) {
      text.append(CAR.formatted(car, car - 1, car == faulty ? 21 : 71));
    }
    return text.append("}\n").toString();
  }

  private static boolean showsDeadBonus(List<Finding> findings, int car) {
    return findings.stream()
        .anyMatch(
            found ->
                found.code() == Code.NEVER_SELECTED
                    && found.subject().endsWith("bonus" + car)
                    && found.because().size() == 3);
  }

  private static List<String> brief(List<Finding> findings) {
    return findings.stream().map(found -> found.code() + " " + found.place()).toList();
  }

  private Report next(Predicate<Report> wanted) throws Exception {
    Report report = reports.take().get();
    while (!wanted.test(report)) {
      if (report.complete) {
        throw new AssertionError("wrong answer: " + brief(report.findings));
      }
      report = reports.take().get();
    }
    return report;
  }

  private LiveChecker.Listener listener() {
    return new LiveChecker.Listener() {
      @Override
      public void found(LoadedFile file, List<Finding> findings, boolean complete) {
        reports.add(CompletableFuture.completedFuture(new Report(findings, complete)));
      }

      @Override
      public void failed(Path file, Throwable fault) {
        reports.add(CompletableFuture.failedFuture(fault));
      }
    };
  }
}
