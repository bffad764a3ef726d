package org.ruleproof.ui.tryit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ruleproof.ide.trial.TrialMessage;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.ide.trial.TrialOption;
import org.ruleproof.ide.trial.TrialRow;

/** The widgets of one row, with its messages below. They stay for as long as they fit the row. */
abstract class RowWidgets {
  final Composite box;
  final RowEvents events;
  private final List<Label> messages = new ArrayList<>();
  private TrialRow row;

  RowWidgets(Composite parent, TrialRow row, RowEvents events) {
    this.row = row;
    this.events = events;
    box = new Composite(parent, SWT.NONE);
    box.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 5).spacing(8, 2).applyTo(box);
  }

  static RowWidgets of(Composite parent, TrialRow row, RowEvents events) {
    return switch (row.kind()) {
      case SECTION, ENTRY -> new HeadingWidgets(parent, row, events);
      case ADD, NOTE, RESULT -> new PlainWidgets(parent, row, events);
      case TEXT, DATE, TICK, ONE_OF, ANY_OF -> new QuestionWidgets(parent, row, events);
    };
  }

  TrialRow row() {
    return row;
  }

  boolean fits(TrialRow other) {
    return other.kind() == row.kind() && optionKeys(other).equals(optionKeys(row));
  }

  private static List<String> optionKeys(TrialRow row) {
    return row.options().stream().map(TrialOption::key).toList();
  }

  final void show(TrialRow latest, boolean collapsed) {
    row = latest;
    update(collapsed);
    while (messages.size() < row.messages().size()) {
      messages.add(TrialLooks.wrapping(box, 2));
    }
    for (int i = 0; i < messages.size(); i++) {
      TrialMessage message =
          i < row.messages().size() ? row.messages().get(i) : new TrialMessage(Tone.INFO, "");
      TrialLooks.say(messages.get(i), VerdictBar.sign(message.tone()) + message.text());
      messages.get(i).setForeground(colour(message.tone()));
    }
  }

  /** Makes all but the messages show {@link #row}. */
  abstract void update(boolean collapsed);

  /** False if nothing in it takes the focus. */
  boolean setFocus() {
    return row.kind() != TrialRow.Kind.NOTE && row.kind() != TrialRow.Kind.RESULT && box.setFocus();
  }

  Color colour(Tone tone) {
    return TrialLooks.colour(tone, box.getParent());
  }

  Color textColour() {
    return TrialLooks.text(box.getParent());
  }
}
