package org.ruleproof.ui.tryit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.ide.trial.TrialOption;
import org.ruleproof.ide.trial.TrialRow;

/**
 * Radio buttons or boxes to tick. One that is ruled out is greyed, and has a link that says why.
 */
final class OptionButtons implements AnswerControl {
  /** Options whose labels have no more characters than this, together, stand in one line. */
  private static final int ONE_LINE = 16;

  private final List<Button> buttons = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final boolean inOneLine;

  /** {@code explain} is given the key of an option. */
  OptionButtons(
      Composite holder, Supplier<TrialRow> row, RowEvents events, Consumer<String> explain) {
    List<TrialOption> options = row.get().options();
    boolean radio = row.get().kind() == TrialRow.Kind.ONE_OF;
    inOneLine =
        options.size() == 2
            && options.stream().mapToInt(option -> caption(option).length()).sum() <= ONE_LINE;
    GridLayoutFactory.fillDefaults().numColumns(inOneLine ? 4 : 2).spacing(8, 0).applyTo(holder);
    for (TrialOption first : options) {
      int index = buttons.size();
      Button button =
          TrialLooks.unthemed(
              new Button(
                  holder, (radio ? SWT.RADIO : SWT.CHECK) | (inOneLine ? SWT.NONE : SWT.WRAP)));
      button.setData(first.key());
      button.addListener(
          SWT.Selection,
          event -> {
            if (!radio || button.getSelection()) {
              events.change(answers -> answers.choosing(row.get(), row.get().options().get(index)));
            }
          });
      GridDataFactory.fillDefaults()
          .grab(!inOneLine, false)
          .hint(inOneLine ? SWT.DEFAULT : 40, SWT.DEFAULT)
          .applyTo(button);
      Link why = TrialLooks.link(holder, "Why?", () -> explain.accept(first.key()));
      why.setData(first.key() + "?");
      new ReasonTip<>(why, at -> Optional.of(first.key()), events);
      buttons.add(button);
      links.add(why);
    }
    // A control that is greyed out leaves the mouse to its parent.
    new ReasonTip<>(holder, this::greyedAt, events);
  }

  private Optional<String> greyedAt(Point at) {
    return buttons.stream()
        .filter(button -> !button.getEnabled() && button.getBounds().contains(at))
        .map(button -> (String) button.getData())
        .findFirst();
  }

  private static String caption(TrialOption option) {
    return TrialLooks.literal(
        option.label() + (option.hint().isEmpty() ? "" : " (" + option.hint() + ")"));
  }

  @Override
  public void show(TrialRow row) {
    for (int i = 0; i < buttons.size(); i++) {
      TrialOption option = row.options().get(i);
      Button button = buttons.get(i);
      if (!button.getText().equals(caption(option))) {
        button.setText(caption(option));
      }
      button.setSelection(option.selected());
      links.get(i).setVisible(!option.possible());
      if (!option.possible() && button.isFocusControl()) {
        links.get(i).setFocus();
      }
      button.setEnabled(option.possible());
      Control on = button.getParent();
      button.setForeground(
          !option.possible()
              ? TrialLooks.greyed(on)
              : TrialLooks.isDark(on) ? TrialLooks.text(on) : null);
    }
  }

  @Override
  public boolean setFocus() {
    return Stream.concat(buttons.stream().filter(Button::getSelection), buttons.stream())
        .anyMatch(Button::forceFocus);
  }
}
