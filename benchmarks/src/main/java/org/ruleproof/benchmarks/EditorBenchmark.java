package org.ruleproof.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ide.presentation.Colours;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.RuleReader;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/** What someone who types in a form of 2,000 rules waits for, and reading one of 100,000. */
public final class EditorBenchmark implements Benchmark {
  private static final Path FILE = Path.of("large.rules");
  private static final int WARM_UPS = 20;
  private static final int RUNS = 21;

  private final RuleReader reader = new RuleReader(FileAccess.DISK, Budget.STANDARD);

  @Override
  public String name() {
    return "editor";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    String before = form(2000);
    String typed = before + "  require item-a1 if item-a2 > \"x\";\n  require item-a1 if (item-a19";
    String text = typed + "\n}\n";

    Timing<List<Code>> markers = keystrokes(text);
    expect(markers.answer().equals(List.of(Code.TYPE_MISMATCH, Code.SYNTAX)), markers.answer());
    board.atMost("keystroke to markers, 2,000 rules", markers.seconds() * 1000, 200, "ms");

    Timing<List<Completion>> completion =
        Timing.median(WARM_UPS, RUNS, () -> Completions.at(reader, FILE, text, typed.length()));
    expect(completion.answer().size() == 11, completion.answer());
    board.atMost(
        "completion in a half-typed rule, 2,000 rules", completion.seconds() * 1000, 100, "ms");

    Timing<List<Highlight>> colours = Timing.median(WARM_UPS, RUNS, () -> Colours.lexical(text));
    board.atMost("colours from tokens alone, 2,000 rules", colours.seconds() * 1000, 50, "ms");

    String large = form(100_000) + "}\n";
    Timing<List<Finding>> reading =
        Timing.median(1, 3, () -> reader.open(FILE, large).document().quickFindings());
    expect(reading.answer().isEmpty(), reading.answer());
    board.note("reading and typing 100,000 rules: %.2f s", reading.seconds());
  }

  /** From handing a changed text to the checker until its first findings come back. */
  private Timing<List<Code>> keystrokes(String text) throws Exception {
    BlockingQueue<CompletableFuture<List<Finding>>> heard = new LinkedBlockingQueue<>();
    LiveChecker.Listener listener =
        new LiveChecker.Listener() {
          @Override
          public void found(LoadedFile file, List<Finding> findings, boolean complete) {
            if (!complete) {
              heard.add(CompletableFuture.completedFuture(findings));
            }
          }

          @Override
          public void failed(Path file, Throwable fault) {
            heard.add(CompletableFuture.failedFuture(fault));
          }
        };
    StringBuilder growing = new StringBuilder(text);
    try (LiveChecker checker =
        new LiveChecker(Workspace.STANDARD, new Checker(CheckOptions.STANDARD), listener)) {
      return Timing.median(
          WARM_UPS,
          RUNS,
          () -> {
            checker.changed(
                FILE,
                growing
                    .insert(
                        text.length() / 2 + text.substring(text.length() / 2).indexOf('\n'), ' ')
                    .toString());
            return heard.take().get().stream().map(Finding::code).toList();
          });
    }
  }

  /** A form with half as many inputs as rules, less its closing brace. */
  private static String form(int rules) {
    StringBuilder text = new StringBuilder("form Large {\n");
    int inputs = rules / 2;
    for (int i = 0; i < inputs; i++) {
      text.append("  input item-a%d \"Question %<d\": integer in 0..100;\n".formatted(i));
    }
    List<String> shapes =
        List.of(
            "  require item-a%d if item-a%d selected and item-a%d > 5;\n",
            "  exclude item-a%d if (item-a%d, item-a%d) selected;\n",
            "  let v%4$d be item-a%1$d + 2 * item-a%2$d if item-a%3$d < 50;\n");
    Random random = new Random(1);
    for (int i = 0; i < rules; i++) {
      text.append(
          shapes
              .get(i % 3)
              .formatted(
                  random.nextInt(inputs), random.nextInt(inputs), random.nextInt(inputs), i));
    }
    return text.toString();
  }

  private static void expect(boolean right, Object answer) {
    if (!right) {
      throw new AssertionError("wrong answer: " + answer);
    }
  }
}
