package org.ruleproof.ui.tryit;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.ide.trial.TrialRow;

/** A note, a computed value, or the button that adds an entry. */
final class PlainWidgets extends RowWidgets {
  private final Runnable refresh;

  PlainWidgets(Composite parent, TrialRow row, RowEvents events) {
    super(parent, row, events);
    if (row.kind() == TrialRow.Kind.ADD) {
      Button add = new Button(box, SWT.PUSH);
      add.setData(row.key());
      add.addListener(SWT.Selection, event -> events.add(row()));
      GridDataFactory.swtDefaults().span(2, 1).applyTo(add);
      refresh = () -> add.setText(row().label());
      return;
    }
    boolean isResult = row.kind() == TrialRow.Kind.RESULT;
    Label label = TrialLooks.wrapping(box, isResult ? 1 : 2);
    Label detail = TrialLooks.wrapping(box, isResult ? 1 : 2);
    if (isResult) {
      detail.setFont(TrialLooks.bold());
      detail.setData(row.key());
    }
    refresh =
        () -> {
          TrialLooks.say(label, row().label());
          TrialLooks.say(
              detail, !isResult ? row().hint() : row().value().isEmpty() ? "–" : row().value());
          label.setForeground(textColour());
          detail.setForeground(isResult ? textColour() : colour(Tone.INFO));
        };
  }

  @Override
  void update(boolean collapsed) {
    refresh.run();
  }
}
