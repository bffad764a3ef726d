package org.ruleproof.ui.tryit;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.ide.trial.TrialRow;
import org.ruleproof.ide.trial.TrialRow.Kind;
import org.ruleproof.ide.trial.TrialRow.Standing;

/** A question: its label, its hint, and what takes its answer. */
final class QuestionWidgets extends RowWidgets {
  /** More options than this, of which one is chosen, go into a drop-down list. */
  private static final int MOST_RADIO_BUTTONS = 7;

  private final Label label;
  private final Label missing;
  private final Label hint;
  private final AnswerControl answer;
  private final Link clear;
  private final Link why;
  private final Label reason;
  private String explained = "";

  QuestionWidgets(Composite parent, TrialRow row, RowEvents events) {
    super(parent, row, events);
    label = TrialLooks.wrapping(box, 1);
    missing = TrialLooks.unthemed(new Label(box, SWT.NONE));
    missing.setText("Required");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(missing);
    hint = TrialLooks.wrapping(box, 2);
    Composite holder = new Composite(box, SWT.NONE);
    holder.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(holder);
    if (row.kind() == Kind.TEXT || row.kind() == Kind.DATE) {
      answer = new AnswerBox(holder, row, events);
    } else if (row.kind() == Kind.ONE_OF && row.options().size() > MOST_RADIO_BUTTONS) {
      answer = new OptionList(holder, this::row, events);
    } else {
      answer = new OptionButtons(holder, this::row, events, this::explain);
    }
    if (row.kind() == Kind.TICK) {
      missing.moveBelow(holder);
    }
    clear = TrialLooks.link(box, "Clear", this::clear);
    clear.setData(row.key() + "[x]");
    ((GridData) clear.getLayoutData()).verticalAlignment = SWT.BEGINNING;
    why = TrialLooks.link(box, "Why?", () -> explain(row.key()));
    reason = TrialLooks.wrapping(box, 2);
    TrialLooks.say(reason, "");
    for (Control pointed : List.of(label, holder, why)) {
      new ReasonTip<>(pointed, at -> Optional.of(row.key()).filter(key -> isRuledOut()), events);
    }
  }

  /** Options that are ruled out explain themselves. */
  private boolean isRuledOut() {
    return row().standing() == Standing.IMPOSSIBLE && !(answer instanceof OptionButtons);
  }

  private void clear() {
    answer.setFocus();
    events.change(answers -> answers.clearing(row()));
  }

  /** Shows why under the question, or on a second asking takes that away. */
  private void explain(String key) {
    explained = explained.equals(key) ? "" : key;
    askWhy();
  }

  private void askWhy() {
    String key = explained;
    events.ask(
        key,
        lines -> {
          if (!box.isDisposed() && key.equals(explained)) {
            TrialLooks.say(reason, String.join("\n", lines));
            events.resized();
          }
        });
  }

  @Override
  void update(boolean collapsed) {
    TrialRow row = row();
    boolean needed = row.standing() == Standing.REQUIRED || row.standing() == Standing.MISSING;
    TrialLooks.say(label, row.kind() == Kind.TICK ? "" : row.label() + (needed ? "\u00a0*" : ""));
    label.setForeground(row.standing() == Standing.IMPOSSIBLE ? colour(Tone.INFO) : textColour());

    missing.setVisible(row.standing() == Standing.MISSING);
    missing.setForeground(colour(Tone.MISSING));
    TrialLooks.say(hint, row.hint());
    hint.setForeground(colour(Tone.INFO));
    answer.show(row);
    TrialLooks.setShown(why, isRuledOut());
    TrialLooks.setShown(clear, !isRuledOut() && row.kind() != Kind.TICK);
    clear.setVisible(
        (row.kind() == Kind.ONE_OF || row.kind() == Kind.ANY_OF) && !row.value().isEmpty());
    if (!isRuledOut()
        && row.options().stream()
            .noneMatch(each -> !each.possible() && each.key().equals(explained))) {
      explained = "";
      TrialLooks.say(reason, "");
    } else if (!explained.isEmpty()) {
      askWhy();
    }
    reason.setForeground(colour(Tone.INFO));
  }

  @Override
  boolean setFocus() {
    return answer.setFocus() || super.setFocus();
  }
}
