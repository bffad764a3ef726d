package org.ruleproof.benchmarks;

import java.util.List;
import java.util.regex.Pattern;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.Scoreboard;

/**
 * Typing in a form of 2,000 rules and in a real feature model, in a workbench into which the update
 * site was installed.
 */
public final class WorkbenchBenchmark implements Benchmark {
  @Override
  public String name() {
    return "workbench";
  }

  @Override
  public List<String> debianPackages() {
    return List.of("fonts-dejavu-core", "libgtk-3-0", "xauth", "xvfb");
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    String eclipseOnly = "!:ruleproof,!:ruleproof-cli,!:ruleproof-unit-tests,!:ruleproof-lint";
    output(Command.of("./mvnw", "-B", "-q", "clean", "package", "-pl", eclipseOnly));
    String measured = output(Command.of("tests/workbench/run", "EditorMeasurement$"));
    report(board, "2,000 rules", measured, "form");
    if (measured.contains("measured uvl-")) {
      report(board, "automotive01.uvl", measured, "uvl");
    } else {
      board.note("%s is skipped: it is not in the data folder", "automotive01.uvl");
    }
  }

  private static void report(Scoreboard board, String file, String measured, String key) {
    board.atMost(file + ": keystroke to a marker", figure(measured, key + "-markers"), 200, "ms");
    board.atMost(
        file + ": Ctrl+Space to the open list", figure(measured, key + "-completion"), 100, "ms");
    board.atMost(
        file + ": the longest work on the UI thread",
        figure(measured, key + "-ui-thread"),
        50,
        "ms");
  }

  private static String output(Command command) throws Exception {
    Command.Run run = command.cappedAt(900).run();
    if (run.exit() != 0) {
      throw new AssertionError(command.words() + " failed:\n" + run.output());
    }
    return run.output();
  }

  private static double figure(String output, String name) {
    Pattern line = Pattern.compile("measured " + name + " (\\S+)");
    return Double.parseDouble(line.matcher(output).results().findFirst().orElseThrow().group(1));
  }
}
