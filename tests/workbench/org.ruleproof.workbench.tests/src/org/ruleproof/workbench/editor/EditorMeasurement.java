package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/**
 * Types into a large form and a large feature model, and prints what the workbench benchmark
 * reports. Its name keeps it out of the ordinary run of the tests.
 */
class EditorMeasurement extends EditorCase {
  private static final int WARM_UPS = 15;
  private static final int RUNS = 15;

  /** Times each piece of work on the UI thread: an event, or something handed to that thread. */
  private static final class Stopwatch implements Listener {
    private int depth;
    private long start;
    private volatile long longest;

    @Override
    public void handleEvent(Event event) {
      if (event.type == SWT.PreEvent) {
        start = depth++ == 0 ? System.nanoTime() : start;
      } else if (depth > 0 && --depth == 0) {
        longest = Math.max(longest, System.nanoTime() - start);
      }
    }
  }

  @Test
  void form() throws Exception {
    String text = largeForm();
    measure(
        "form",
        file("large.rules", text),
        text.indexOf("require ", text.length() / 2) + "require ".length());
  }

  @Test
  void featureModel() throws Exception {
    String text = Files.readString(data("uvl").resolve("automotive01.uvl"));
    int middle = (text.indexOf("\nconstraints") + text.length()) / 2;
    measure("uvl", file("automotive01.uvl", text), text.indexOf("N_", middle));
  }

  /** The caret is before a name. */
  private static void measure(String subject, IFile file, int caret) throws Exception {
    FollowedEditor editor = edit(file);
    Stopwatch stopwatch = new Stopwatch();
    Ui.run(
        () -> {
          Display.getCurrent().addListener(SWT.PreEvent, stopwatch);
          Display.getCurrent().addListener(SWT.PostEvent, stopwatch);
          editor.selectAndReveal(caret, 0);
        });
    List<Long> markers = new ArrayList<>();
    List<Long> completion = new ArrayList<>();
    for (int run = -WARM_UPS; run < RUNS; run++) {
      stopwatch.longest = run <= 0 ? 0 : stopwatch.longest;
      markers.add(keystrokeToMarker(editor, file));
      completion.add(completion(editor));
    }
    print(subject + "-markers", median(markers));
    print(subject + "-completion", median(completion));
    print(subject + "-ui-thread", stopwatch.longest);
  }

  /** A questionnaire of 1,000 numbers and 2,000 rules, in which each answer bears on the next. */
  private static String largeForm() {
    StringBuilder text = new StringBuilder("form Large {\n");
    for (int i = 0; i <= 1000; i++) {
      text.append("  input q%d \"Question %<d\": integer in 0..100;\n".formatted(i));
    }
    for (int i = 0; i < 1000; i++) {
      text.append("  require q%d if q%d > 50;\n".formatted(i + 1, i));
      text.append("  let v%d be q%<d + 2 * q%d if q%<d < 50;\n".formatted(i, i + 1));
    }
    return text.append("}\n").toString();
  }

  /**
   * Spoils a name with one letter and waits for the error; then fixes it, and lets the solver
   * start.
   */
  private static long keystrokeToMarker(FollowedEditor editor, IFile file) throws Exception {
    long start = System.nanoTime();
    type(editor, "z");
    await(() -> markers(file).stream().anyMatch(marker -> marker.startsWith("unknown-name")));
    long nanos = System.nanoTime() - start;
    Ui.run(() -> editor.viewer().getTextWidget().invokeAction(ST.DELETE_PREVIOUS));
    await(() -> markers(file).stream().noneMatch(marker -> marker.startsWith("unknown-name")));
    Thread.sleep(500);
    return nanos;
  }

  /** From the key to a list that shows a name. */
  private static long completion(FollowedEditor editor) throws Exception {
    long start = System.nanoTime();
    perform(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    await(
        () ->
            Ui.get(
                () -> inPopUps(Table.class).stream().anyMatch(list -> list.getItemCount() > 10)));
    long nanos = System.nanoTime() - start;
    Ui.run(() -> inPopUps(Shell.class).forEach(Shell::dispose));
    return nanos;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int polls = 0; !condition.call(); polls++) {
      assertThat(polls).as("milliseconds waited").isLessThan(30_000);
      Thread.sleep(1);
    }
  }

  private static long median(List<Long> nanos) {
    return nanos.stream().skip(WARM_UPS).sorted().toList().get(RUNS / 2);
  }

  private static void print(String name, long nanos) {
    System.out.println("measured " + name + " " + nanos / 1e6);
  }
}
