package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.GraphKind;

/** The widgets of the view, kept in step with what the reader is looking at. */
final class DiagramPane implements PictureJob.Outcome {
  private final Consumer<Span> selectText;
  private final ViewState reading;
  private final ChoiceBar choices;
  private final DiagramCanvas canvas;
  private final RunBar runBar;
  private final Label status;
  private final PictureJob job;

  /** The text that a click on the picture selected, for as long as the caret stays with it. */
  private @Nullable Span clickedText;

  DiagramPane(Composite parent, Consumer<Span> selectText) {
    this.selectText = selectText;
    reading = new ViewState(this::refresh);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    choices = new ChoiceBar(parent, reading);
    canvas = new DiagramCanvas(parent, this::click);
    runBar = new RunBar(parent, reading);
    status = new Label(parent, SWT.WRAP);
    job = new PictureJob(canvas, this);
    GridDataFactory.fillDefaults().applyTo(choices);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    GridDataFactory.fillDefaults().applyTo(runBar);
    // Two lines whatever the message, so that the picture does not jump when that changes.
    status.setText("\n");
    int twoLines = status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().indent(6, 3).hint(80, twoLines + 3).applyTo(status);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            reading.change(Request::cleared);
          }
        });
  }

  ViewState reading() {
    return reading;
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  /** Whether the caret is where a click on the picture put it. */
  boolean isAt(int caret) {
    if (clickedText != null && caret != clickedText.start() && caret != clickedText.end()) {
      clickedText = null;
    }
    return clickedText != null;
  }

  @Override
  public void drawn(Picture picture) {
    runBar.show(picture);
    say(
        reading.caveat() + " " + picture.message(),
        picture.graph().getKind() == GraphKind.DATAFLOW);
    canvas.show(picture);
  }

  @Override
  public void refused(String reason) {
    say(reason, false);
    canvas.show(null);
  }

  private void refresh() {
    Optional<Diagnosis> diagnosis = reading.diagnosis();
    choices.offer(
        diagnosis.map(Diagnosis::block).map(Diagrams::kinds).orElse(List.of()),
        reading.request().kind());
    if (diagnosis.isPresent()) {
      job.order(diagnosis.get(), reading.request());
    } else {
      job.withdraw();
      refused(
          reading.caveat().isEmpty()
              ? "Open a file of rules to see its diagrams."
              : reading.caveat());
    }
  }

  private void say(String message, boolean canRun) {
    status.setText(message.strip().replace("&", "&&"));
    status.setToolTipText(status.getText());
    if (runBar.getVisible() != canRun) {
      runBar.setVisible(canRun);
      ((GridData) runBar.getLayoutData()).exclude = !canRun;
      status.getParent().layout();
    }
  }

  private void click(@Nullable Element element, boolean twice) {
    Optional<Picture> picture = canvas.picture();
    if (element == null || picture.isEmpty()) {
      reading.change(Request::cleared);
      return;
    }
    reading.change(request -> picture.get().clicked(request, element, twice));
    element.getPlaces().stream()
        .findFirst()
        .filter(place -> reading.caveat().isEmpty())
        .flatMap(reading::spanOf)
        .ifPresent(
            span -> {
              clickedText = span;
              selectText.accept(span);
            });
  }
}
