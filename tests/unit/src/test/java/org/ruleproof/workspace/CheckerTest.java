package org.ruleproof.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.Read;
import org.ruleproof.language.RuleFile;
import org.ruleproof.testing.Uncached;

class CheckerTest {
  private static final String FORM =
      "form F { input a, b: text; require b if a selected; exclude b if a selected; }";

  private final Checker checker = new Checker(CheckOptions.STANDARD);

  @Test
  void remembersABlockThatHasOnlyMoved() {
    assertThat(checker.known(Read.text(FORM)))
        .singleElement()
        .matches(fast -> fast.because().isEmpty());
    assertThat(checker.check(Read.text(FORM), Cancellation.NEVER))
        .extracting(Finding::code)
        .contains(Code.NEVER_SELECTED);
    RuleFile moved = Read.text("package P { x = 1; }\n\n" + FORM);
    assertThat(checker.known(moved)).isEqualTo(Uncached.findings(moved.document()));
    assertThat(checker.known(Read.text(FORM.replace("exclude", "require")))).isEmpty();
  }

  @Test
  void forgetsABlockWhoseParentOrTableHasChanged(@TempDir Path folder) throws IOException {
    String text =
        "package A { table t(text): integer from \"t.csv\"; x = t(\"k\"); }\npackage B extends A { example \"e\" { expect x = 2; } }";
    Path file = folder.resolve("a.rules");
    Files.writeString(folder.resolve("t.csv"), "key,value\nk,1\n");
    assertThat(checker.check(Read.READER.open(file, text), Cancellation.NEVER))
        .extracting(Finding::code)
        .containsExactly(Code.FAILED_EXAMPLE);
    assertThat(checker.known(Read.READER.open(file, text))).hasSize(1);
    assertThat(checker.known(Read.READER.open(file, text.replace("x = t", "x = 1 + t")))).isEmpty();
    Files.writeString(folder.resolve("t.csv"), "key,value\nk,2\nl,3\n");
    assertThat(checker.check(Read.READER.open(file, text), Cancellation.NEVER)).isEmpty();
  }

  @Test
  void remembersEveryBlockOfAFileThatHasVeryMany() {
    RuleFile file =
        Read.text(
            IntStream.range(0, 1100)
                .mapToObj(i -> FORM.replace("F", "F" + i))
                .collect(Collectors.joining("\n")));
    List<Finding> all = checker.check(file, Cancellation.NEVER);
    assertThat(all).filteredOn(finding -> finding.code() == Code.NEVER_SELECTED).hasSize(1100);
    assertThat(checker.known(file)).isEqualTo(all);
  }

  @Test
  void keepsNothingOfCancelledWork() {
    assertThatThrownBy(() -> checker.check(Read.text(FORM), () -> true))
        .isInstanceOf(Cancelled.class);
    assertThat(checker.known(Read.text(FORM)))
        .singleElement()
        .matches(fast -> fast.because().isEmpty());
  }

  @Test
  void theSolverRunsOnlyForTheLastOfQuickChanges() throws InterruptedException {
    BlockingQueue<Object> proved = new LinkedBlockingQueue<>();
    LiveChecker.Listener listener =
        new LiveChecker.Listener() {
          @Override
          public void found(LoadedFile file, List<Finding> findings, boolean complete) {
            if (complete) {
              proved.add(file.document().source().text());
            }
          }

          @Override
          public void failed(Path file, Throwable fault) {
            proved.add(fault);
          }
        };
    try (LiveChecker live = new LiveChecker(Workspace.STANDARD, checker, listener)) {
      // Holding the checker's lock keeps a pause of this thread from letting an early text through.
      synchronized (live) {
        for (int typed = 1; typed <= FORM.length(); typed++) {
          live.changed(Path.of("test.rules"), FORM.substring(0, typed));
        }
      }
      assertThat(proved.poll(60, TimeUnit.SECONDS)).isEqualTo(FORM);
    }
  }
}
