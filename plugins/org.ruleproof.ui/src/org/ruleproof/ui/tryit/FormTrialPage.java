package org.ruleproof.ui.tryit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.Outlook;
import org.ruleproof.ide.trial.Trial;
import org.ruleproof.ide.trial.TrialAnswers;
import org.ruleproof.ide.trial.TrialExample;
import org.ruleproof.ide.trial.TrialRow;
import org.ruleproof.ide.trial.TrialSheet;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.TriedAnswers;
import org.ruleproof.ui.preferences.CheckPreferences;

/** A form or a package. Each answer is shown at once, and what it rules out when that is proved. */
final class FormTrialPage implements TrialPage, RowEvents {
  private final Composite page;
  private final IWorkbenchPage workbench;
  private final VerdictBar verdict;
  private final RowList rows;
  private final TrialWorker worker;
  private final IAction save = TrialPage.action("Save as an Example...", "save", this::saveExample);
  private final IAction clear =
      TrialPage.action("Clear the Answers", "clear", () -> replaceAnswers(Map.of(), ""));
  private final IAction restore =
      TrialPage.action("Bring Back the Answers That Were Replaced", "restore", this::restore);
  private final KeptAnswers<TrialAnswers> answers = new KeptAnswers<>(TrialAnswers.NONE);
  private final KeptAnswers<TrialAnswers> replaced = new KeptAnswers<>(TrialAnswers.NONE);
  private @Nullable Key key;
  private @Nullable Block block;
  private String language = "";
  private String firstProblem = "";
  private String wanted = "";
  private Outlook outlook = Outlook.NONE;

  /** Only the worker touches it. */
  private @Nullable Trial trial;

  FormTrialPage(Composite parent, IWorkbenchPage workbench) {
    this.workbench = workbench;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    verdict = new VerdictBar(page, this::goToProblem, this::speak);
    rows = new RowList(page, this);
    worker = new TrialWorker(page, verdict::say);
    page.addListener(SWT.Dispose, event -> worker.stop(this::closeTrial));
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void setFocus() {
    rows.setFocus();
  }

  @Override
  public List<IAction> actions() {
    return List.of(save, restore, clear);
  }

  @Override
  public void show(Key latest, Block read, long delayMillis) {
    if (!latest.equals(key)) {
      showNothing("");
    }
    key = latest;
    block = read;
    save.setEnabled(read.place().source().cell().isEmpty());
    restore.setEnabled(!replaced.of(latest).equals(TrialAnswers.NONE));
    recompute(delayMillis);
  }

  @Override
  public void pause(String why) {
    worker.restart();
    block = null;
    save.setEnabled(false);
    verdict.say(why);
  }

  void showNothing(String why) {
    key = null;
    outlook = Outlook.NONE;
    rows.clear();
    verdict.showTitle("", List.of(), "");
    pause(why);
  }

  @Override
  public void replaceAnswers(Map<String, Value> example, String subject) {
    wanted = subject;
    replace(TrialAnswers.of(example, block));
  }

  private void restore() {
    if (key != null) {
      replace(replaced.of(key));
    }
  }

  private void replace(TrialAnswers others) {
    outlook = Outlook.NONE;
    change(
        old -> {
          if (!old.equals(TrialAnswers.NONE) && !old.equals(others)) {
            replaced.put(requireNonNull(key), old);
            restore.setEnabled(true);
          }
          return others;
        });
  }

  @Override
  public void change(UnaryOperator<TrialAnswers> change) {
    if (key != null) {
      TrialAnswers changed = change.apply(answers.of(key));
      answers.put(key, changed);
      TriedAnswers.publish(new TriedAnswers(key.file(), key.block(), changed.typed()));
      recompute(0);
    }
  }

  @Override
  public void add(TrialRow button) {
    wanted = button.value();
    change(old -> old.adding(button));
  }

  @Override
  public void toggle(String section) {
    rows.toggle(section);
  }

  @Override
  public void resized() {
    rows.resized();
  }

  @Override
  public void ask(String subject, Consumer<List<String>> answer) {
    if (block != null) {
      worker.run(0, () -> trial == null ? List.<String>of() : trial.why(subject), answer);
    }
  }

  private void goToProblem() {
    rows.goTo(firstProblem);
  }

  private void speak(String chosen) {
    language = chosen;
    recompute(0);
  }

  private void recompute(long delayMillis) {
    Block tried = block;
    if (tried == null) {
      return;
    }
    Budget budget = worker.restart();
    TrialAnswers given = answers.of(requireNonNull(key));
    String spoken = language;
    Outlook earlier = outlook;
    worker.run(
        delayMillis,
        () -> {
          closeTrial();
          trial = Trial.of(tried, given, spoken, budget);
          return trial.sheet(earlier);
        },
        sheet -> {
          // First, since the rows may ask for reasons that only the outlook has.
          worker.run(0, () -> requireNonNull(trial).outlook(), this::narrow);
          show(sheet);
        });
  }

  private void narrow(Outlook proved) {
    if (!proved.equals(outlook)) {
      outlook = proved;
      worker.run(0, () -> requireNonNull(trial).sheet(proved), this::show);
    }
  }

  private void show(TrialSheet sheet) {
    firstProblem = sheet.firstProblem();
    verdict.showTitle(sheet.title(), sheet.languages(), language);
    verdict.show(sheet.verdict(), !firstProblem.isEmpty());
    rows.show(sheet.rows());
    if (!wanted.isEmpty()) {
      rows.goTo(wanted);
      wanted = "";
    }
  }

  private void closeTrial() {
    Optional.ofNullable(trial).ifPresent(Trial::close);
    trial = null;
  }

  /** With a trial of its own, since the last may be of earlier answers. */
  private void saveExample() {
    Block tried = block;
    Key saved = key;
    if (tried == null
        || saved == null
        || !(workbench.getActiveEditor() instanceof FollowedEditor editor)) {
      return;
    }
    TrialAnswers given = answers.of(saved);
    Budget budget = CheckPreferences.budget(Cancellation.NEVER);
    worker.run(
        0,
        () -> {
          try (Trial own = Trial.of(tried, given, "", budget)) {
            return own.example();
          }
        },
        example -> saveExample(example, editor, saved.block()));
  }

  private void saveExample(TrialExample example, FollowedEditor editor, String name) {
    String heading = "Save as an Example";
    if (example.expectations().isEmpty()) {
      MessageDialog.openInformation(
          page.getShell(),
          heading,
          "These answers give no result yet, so an example would have nothing to expect.");
      return;
    }
    InputDialog title =
        new InputDialog(
            page.getShell(),
            heading,
            "What does the example show?",
            "",
            text -> text.isBlank() ? "" : null);
    if (title.open() == Window.OK) {
      editor.whenRead(
          snapshot ->
              example
                  .edit(snapshot.loaded(), name, title.getValue().strip())
                  .ifPresent(
                      edit -> {
                        editor.apply(List.of(edit));
                        editor.selectAndReveal(
                            edit.place().start() + edit.text().indexOf("example"), 0);
                      }));
    }
  }
}
