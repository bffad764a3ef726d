package org.ruleproof.ui.tryit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Literals;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialRow;
import org.ruleproof.ui.Plugin;

/** A box to type in. That for a date has a calendar beside it. */
final class AnswerBox implements AnswerControl {
  private final Text box;
  private final List<Control> controls = new ArrayList<>();
  private boolean showing;

  AnswerBox(Composite holder, TrialRow row, RowEvents events) {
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
      calendar.addListener(SWT.Selection, event -> openCalendar());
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

  private void openCalendar() {
    Shell popUp = new Shell(box.getShell(), SWT.NO_TRIM);
    popUp.setLayout(new FillLayout());
    DateTime calendar = new DateTime(popUp, SWT.CALENDAR | SWT.BORDER);
    try {
      LocalDate typed = ((Value.Day) Literals.parse(box.getText(), Type.Basic.DATE)).date();
      calendar.setDate(typed.getYear(), typed.getMonthValue() - 1, typed.getDayOfMonth());
    } catch (BadValue noDate) {
      // It stays at today.
    }
    Runnable close = () -> popUp.getDisplay().asyncExec(popUp::dispose);
    YearMonth[] month = {YearMonth.from(dateOf(calendar))};
    Listener chosen =
        event -> {
          // Turning to another month is a selection too.
          YearMonth before = month[0];
          month[0] = YearMonth.from(dateOf(calendar));
          if (!box.isDisposed()
              && (event.type == SWT.DefaultSelection || before.equals(month[0]))) {
            box.setText(dateOf(calendar).toString());
            box.setFocus();
            close.run();
          }
        };
    calendar.addListener(SWT.Selection, chosen);
    calendar.addListener(SWT.DefaultSelection, chosen);
    popUp.addListener(SWT.Deactivate, event -> close.run());
    popUp.pack();
    Rectangle screen = box.getMonitor().getClientArea();
    Point below = box.getParent().toDisplay(0, box.getSize().y);
    Point size = popUp.getSize();
    popUp.setLocation(
        Math.min(below.x, screen.x + screen.width - size.x),
        below.y + size.y <= screen.y + screen.height
            ? below.y
            : below.y - box.getSize().y - size.y);
    popUp.open();
  }

  private static LocalDate dateOf(DateTime calendar) {
    return YearMonth.of(calendar.getYear(), calendar.getMonth() + 1)
        .atDay(1)
        .plusDays(calendar.getDay() - 1L);
  }
}
