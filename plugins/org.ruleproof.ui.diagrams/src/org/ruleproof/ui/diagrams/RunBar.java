package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Run;

/** The controls for stepping through a run of a data flow diagram. */
final class RunBar extends Composite {
  private final ViewState reading;
  private final Button start =
      button("Start", "Go back to the first configuration", run -> run.moved(-run.taken()));
  private final Button back = button("Back", "Take back the last step", run -> run.moved(-1));
  private final Button step =
      button("Step", "Take the step shown beside this button", run -> takeChosen());
  private final Combo choices = new Combo(this, SWT.READ_ONLY);
  private Run shown = Run.START;

  RunBar(Composite parent, ViewState reading) {
    super(parent, SWT.NONE);
    this.reading = reading;
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 3).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(choices);
    choices.setToolTipText("The steps that can come next");
  }

  /** Offers the picture's steps, with the run's own next one chosen. */
  void show(Picture picture) {
    Run run = picture.request().run();
    shown = run;
    List<String> steps = picture.firings().stream().map(Picture.Firing::step).toList();
    choices.setItems(steps.toArray(String[]::new));
    choices.select(Math.max(0, run.next().map(steps::indexOf).orElse(0)));
    start.setEnabled(run.taken() > 0);
    back.setEnabled(run.taken() > 0);
    step.setEnabled(!steps.isEmpty());
  }

  /** The choices are those of the run in the picture, even if a newer one is being drawn. */
  private Run takeChosen() {
    return shown.taking(choices.getText());
  }

  private Button button(String text, String tooltip, UnaryOperator<Run> move) {
    Button button = new Button(this, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tooltip);
    button.addListener(
        SWT.Selection,
        event -> reading.change(request -> request.cleared().running(move.apply(request.run()))));
    return button;
  }
}
