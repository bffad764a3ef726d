package org.ruleproof.ui.tryit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.run.JavaFailure;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.Value;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.EditorFollower;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.follow.TriedAnswers;
import org.ruleproof.ui.preferences.CheckPreferences;

/** Shows the form or package under the caret as widgets. Answers outlast edits of the text. */
public final class TryItView extends ViewPart {
  private static final TrialSheet NOTHING =
      TrialSheet.saying("Put the caret in a form or a package to fill it in here.");

  private record Key(Path file, String block) {}

  private final Map<Key, Map<String, String>> answersByBlock = new HashMap<>();
  private Map<String, String> answers = new HashMap<>();
  private Document.@Nullable Part part;
  private @Nullable Key followed;
  private @Nullable Job work;
  private @Nullable TrialSheet shown;

  @SuppressWarnings("NullAway.Init") // The workbench calls createPartControl first.
  private SheetPanel panel;

  /** Brings the view up. */
  public static Optional<TryItView> open(IWorkbenchPage page) {
    try {
      return Optional.of((TryItView) page.showView(Plugin.TRY_IT));
    } catch (PartInitException e) {
      Plugin.log("Could not open Try it", e);
      return Optional.empty();
    }
  }

  /** Whether the block at the offset can be filled in. */
  public static boolean canShow(Snapshot snapshot, int offset) {
    return snapshot.runnableAt(offset).filter(part -> TrialSheet.suits(part.block())).isPresent();
  }

  /** Goes to a finding, and fills in its example. */
  public static void load(FollowedEditor editor, Finding finding) {
    Map<String, Value> example = Objects.requireNonNull(finding.example());
    editor.selectAndReveal(finding.place().start(), 0);
    editor.whenRead(
        snapshot ->
            open(editor.getSite().getPage())
                .ifPresent(
                    view -> {
                      view.follow(snapshot, finding.place().start());
                      view.replaceAnswers(example);
                    }));
  }

  @Override
  public void createPartControl(Composite parent) {
    panel = new SheetPanel(parent, name -> answers.getOrDefault(name, ""), this::answer);
    panel.show(NOTHING);
    parent.addDisposeListener(event -> cancel());
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(
            new Action("Clear the Answers", Plugin.iconDescriptor("clear")) {
              @Override
              public void run() {
                replaceAnswers(Map.of());
              }
            });
    IPartListener2 onShown =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference shownPart) {
            if (shownPart.getPart(false) == TryItView.this) {
              recompute(0);
            }
          }
        };
    getSite().getService(IPartService.class).addPartListener(onShown);
    EditorFollower.follow(getSite().getPage(), parent, this::follow);
  }

  @Override
  public void setFocus() {
    panel.control().setFocus();
  }

  private void follow(@Nullable Snapshot snapshot, int caret) {
    Document.Part next = snapshot == null ? null : snapshot.runnableAt(caret).orElse(null);
    if (next == part) {
      return;
    }
    part = next;
    Map<String, String> before = answers;
    followed = snapshot == null || next == null ? null : new Key(snapshot.file(), next.name());
    answers =
        followed == null
            ? new HashMap<>()
            : answersByBlock.computeIfAbsent(followed, key -> new HashMap<>());

    shown = answers == before ? shown : null;
    // The pause keeps the view still while the rules are half typed.
    recompute(250);
  }

  private void answer(String name, String typed) {
    answers.compute(name, (key, old) -> typed.isEmpty() ? null : typed);
    answered();
  }

  private void answered() {
    if (followed != null) {
      TriedAnswers.publish(new TriedAnswers(followed.file, followed.block, answers));
    }
    recompute(0);
  }

  private void replaceAnswers(Map<String, Value> values) {
    answers.clear();
    values.forEach((name, value) -> answers.put(name, value.display()));
    values.keySet().forEach(this::tickEntriesOf);
    shown = null;
    answered();
  }

  /**
   * An example that answers {@code drivers[2].age} leaves it unsaid that there is such an entry.
   */
  private void tickEntriesOf(String name) {
    for (int end = name.indexOf("]."); end >= 0; end = name.indexOf("].", end + 1)) {
      answers.putIfAbsent(name.substring(0, end + 1), RowWidgets.TICKED);
    }
  }

  private void cancel() {
    Optional.ofNullable(work).ifPresent(Job::cancel);
    work = null;
  }

  private void recompute(long delayMillis) {
    cancel();
    if (!getSite().getPage().isPartVisible(this)) {
      return;
    }
    Document.Part block = part;
    TrialSheet last = Objects.requireNonNullElse(shown, NOTHING);
    Map<String, String> given = Map.copyOf(answers);
    Display display = panel.control().getDisplay();
    Job job =
        new Job("Trying the rules") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              TrialSheet sheet =
                  block == null
                      ? NOTHING
                      : TrialSheet.of(
                          block, last, given, CheckPreferences.budget(monitor::isCanceled));
              display.asyncExec(() -> show(this, sheet));
            } catch (LimitExceeded exceeded) {
              display.asyncExec(
                  () -> show(this, TrialSheet.saying("This needs " + exceeded.getMessage())));
            } catch (JavaFailure failure) {
              display.asyncExec(
                  () -> show(this, TrialSheet.saying(String.valueOf(failure.getMessage()))));
            } catch (Cancelled overtaken) {
              return Status.CANCEL_STATUS;
            }
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    work = job;
    job.schedule(delayMillis);
  }

  private void show(Job from, TrialSheet sheet) {
    if (from == work && !sheet.equals(shown)) {
      shown = sheet;
      panel.show(sheet);
    }
  }
}
