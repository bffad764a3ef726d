package org.ruleproof.ui.tryit;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Listener;

/** A calendar. A click, or the arrows and Enter, choose a day; Escape chooses none. */
final class DayPicker {
  private static final Map<Integer, Period> STEPS =
      Map.of(
          SWT.ARROW_LEFT, Period.ofDays(-1),
          SWT.ARROW_RIGHT, Period.ofDays(1),
          SWT.ARROW_UP, Period.ofWeeks(-1),
          SWT.ARROW_DOWN, Period.ofWeeks(1),
          SWT.PAGE_UP, Period.ofMonths(-1),
          SWT.PAGE_DOWN, Period.ofMonths(1));

  private final DateTime calendar;
  private LocalDate shown;

  /** It starts at today, beside the control whose keys it takes: GTK's calendar gets none. */
  DayPicker(Control keys, Consumer<Optional<LocalDate>> done) {
    calendar = new DateTime(keys.getParent(), SWT.CALENDAR | SWT.BORDER);
    shown = date();
    calendar.addListener(SWT.DefaultSelection, event -> done.accept(Optional.of(date())));
    calendar.addListener(
        SWT.Selection,
        event -> {
          // Showing a day is a selection too, and so is turning to another month.
          LocalDate before = shown;
          shown = date();
          if (!before.equals(shown) && YearMonth.from(before).equals(YearMonth.from(shown))) {
            done.accept(Optional.of(date()));
          }
        });
    Listener onKey =
        event -> {
          Period step = STEPS.get(event.keyCode);
          boolean chooses = event.character == SWT.CR || event.character == ' ';
          event.doit = step == null && !chooses;
          if (step != null) {
            show(date().plus(step));
          } else if (chooses || event.character == SWT.ESC) {
            done.accept(Optional.of(date()).filter(day -> chooses));
          }
        };
    keys.addListener(SWT.KeyDown, onKey);
    calendar.addListener(
        SWT.Dispose,
        event -> {
          if (!keys.isDisposed()) {
            keys.removeListener(SWT.KeyDown, onKey);
          }
        });
  }

  Control control() {
    return calendar;
  }

  void show(LocalDate day) {
    shown = day;
    calendar.setDate(day.getYear(), day.getMonthValue() - 1, day.getDayOfMonth());
  }

  private LocalDate date() {
    return YearMonth.of(calendar.getYear(), calendar.getMonth() + 1)
        .atDay(1)
        .plusDays(calendar.getDay() - 1L);
  }
}
