package org.ruleproof.ui.tryit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialRow;
import org.ruleproof.ui.Plugin;

/** A box to type in. That for a date can unfold a calendar. */
final class AnswerBox implements AnswerControl {
  private final Text box;
  private final List<Control> controls = new ArrayList<>();
  private final RowEvents events;
  private @Nullable DayPicker picker;
  private boolean showing;

  AnswerBox(Composite holder, TrialRow row, RowEvents events) {
    this.events = events;
    boolean isDate = row.kind() == TrialRow.Kind.DATE;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(holder);
    box = new Text(holder, SWT.BORDER);
    box.setData(row.key());
    TrialLooks.name(box, row::label);
    box.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            events.change(answers -> answers.with(row.key(), box.getText()));
          }
        });
    GridDataFactory.fillDefaults()
        .hint(isDate ? 110 : 40, SWT.DEFAULT)
        .grab(!isDate, false)
        .applyTo(box);
    controls.add(box);
    if (isDate) {
      Button calendar = new Button(holder, SWT.PUSH);
      calendar.setImage(Plugin.icon("calendar"));
      TrialLooks.name(calendar, () -> "Choose a date");
      calendar.addListener(SWT.Selection, event -> toggleCalendar());
      controls.add(calendar);
    }
  }

  @Override
  public void show(TrialRow row) {
    showing = true;
    if (!box.getText().equals(row.value())) {
      box.setText(row.value());
    }
    showing = false;
    box.setMessage(row.placeholder());
    controls.forEach(control -> control.setEnabled(row.standing() != TrialRow.Standing.IMPOSSIBLE));
  }

  @Override
  public boolean setFocus() {
    return box.setFocus();
  }

  /** It stands in the row, so that it scrolls with it. */
  private void toggleCalendar() {
    if (picker != null) {
      picker.control().dispose();
      picker = null;
    } else {
      picker = new DayPicker(box, this::choose);
      try {
        picker.show(((Value.Day) Literals.parse(box.getText(), Type.Basic.DATE)).date());
      } catch (BadValue noDate) {
        // It stays at today.
      }
      GridDataFactory.swtDefaults().span(2, 1).applyTo(picker.control());
    }
    box.setFocus();
    events.resized();
  }

  private void choose(Optional<LocalDate> day) {
    day.ifPresent(chosen -> box.setText(chosen.toString()));
    box.getDisplay()
        .asyncExec(
            () -> {
              if (!box.isDisposed() && picker != null) {
                toggleCalendar();
              }
            });
  }
}
