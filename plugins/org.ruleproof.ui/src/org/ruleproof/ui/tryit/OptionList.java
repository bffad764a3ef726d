package org.ruleproof.ui.tryit;

import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ruleproof.ide.trial.TrialOption;
import org.ruleproof.ide.trial.TrialRow;

/** A drop-down list. What is ruled out says so, and can be chosen to see why. */
final class OptionList implements AnswerControl {
  private final Combo list;

  OptionList(Composite holder, Supplier<TrialRow> row, RowEvents events) {
    holder.setLayout(new FillLayout());
    list = new Combo(holder, SWT.READ_ONLY);
    list.setData(row.get().key());
    TrialLooks.name(list, () -> row.get().label());
    list.addListener(
        SWT.Selection,
        event -> {
          if (list.getSelectionIndex() >= 0) {
            TrialOption option = row.get().options().get(list.getSelectionIndex());
            events.change(answers -> answers.choosing(row.get(), option));
          }
        });
  }

  @Override
  public void show(TrialRow row) {
    String[] labels =
        row.options().stream()
            .map(option -> option.label() + (option.possible() ? "" : " (ruled out)"))
            .toArray(String[]::new);
    boolean focused = list.isFocusControl();
    if (!Arrays.equals(labels, list.getItems())) {
      list.setItems(labels);
    }
    int chosen = row.options().stream().map(TrialOption::selected).toList().indexOf(true);
    if (chosen < 0) {
      list.deselectAll();
    } else {
      list.select(chosen);
    }
    list.setEnabled(row.standing() != TrialRow.Standing.IMPOSSIBLE);
    // GTK makes the list's button anew with its items, and the focus goes with the old one.
    if (focused && !list.isFocusControl()) {
      list.setFocus();
    }
  }

  @Override
  public boolean setFocus() {
    return list.setFocus();
  }
}
