package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ui.follow.Snapshot;

/** The widgets of the view, kept in step with what the reader is looking at. */
final class DiagramPane implements PictureJob.Outcome {
  private final Consumer<Span> selectText;
  private final ViewState reading;
  private final ChoiceBar choices;
  private final Breadcrumb breadcrumb;
  private final DiagramCanvas canvas;
  private final DiagramNavigation navigation;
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
    breadcrumb = new Breadcrumb(parent, reading);
    canvas = new DiagramCanvas(parent);
    navigation = new DiagramNavigation(canvas, reading, this::selectTextOf);
    runBar = new RunBar(parent, reading);
    status = new Label(parent, SWT.WRAP);
    job = new PictureJob(canvas, this);
    GridDataFactory.fillDefaults().applyTo(choices);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    GridDataFactory.fillDefaults().applyTo(runBar);
    // Three lines whatever the message, so that the picture does not jump when that changes.
    status.setText("\n\n");
    int threeLines = status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().indent(6, 3).hint(80, threeLines + 3).applyTo(status);
    new MouseGestures(canvas, navigation).install();
    new KeyGestures(canvas, navigation, choices::startSearch).install();
    canvas.addListener(SWT.Resize, event -> order());
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  ViewState reading() {
    return reading;
  }

  DiagramActions actions() {
    return new DiagramActions(canvas, navigation);
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  /** Whether the caret is where a click on the picture put it. */
  boolean isAt(int caret) {
    if (clickedText != null
        && caret != Snapshot.caretAt(clickedText)
        && !isAtEnd(clickedText, caret)) {
      clickedText = null;
    }
    return clickedText != null;
  }

  @Override
  public void drawn(Picture picture, Scene scene) {
    reading.adopt(picture.request());
    runBar.show(picture);
    breadcrumb.show(picture.path(), canvas.isDark());
    say(
        reading.caveat() + " " + picture.message() + hints(picture),
        picture.graph().getKind() == GraphKind.DATAFLOW);

    canvas.show(picture, scene);
  }

  @Override
  public void refused(String reason) {
    say(reason, false);
    breadcrumb.show(List.of(), canvas.isDark());
    canvas.clear();
  }

  private static boolean isAtEnd(Span text, int caret) {
    return text.source().cell().isEmpty() && caret == text.end();
  }

  private void refresh() {
    Optional<Diagnosis> diagnosis = reading.diagnosis();
    choices.offer(
        diagnosis.map(Diagnosis::block).map(Diagrams::kinds).orElse(List.of()),
        reading.request().kind(),
        canvas.isDark());
    order();
    if (diagnosis.isEmpty()) {
      job.withdraw();
      refused(
          reading.caveat().isEmpty()
              ? "Open a file of rules to see its diagrams."
              : reading.caveat());
    }
  }

  private static String hints(Picture picture) {
    if (!picture.remark().isEmpty()) {
      return "";
    }
    long serious =
        picture.diagnosis().findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .count();
    String findings =
        serious == 1
            ? " Press F for the finding."
            : " Press F to go through " + serious + " findings.";
    return (picture.graph().getNodes().stream().anyMatch(Graphs::isFolded)
            ? " Double-click a folded box to go in."
            : "")
        + (serious == 0 || picture.request().explained() != null ? "" : findings);
  }

  private void order() {
    reading
        .diagnosis()
        .ifPresent(diagnosis -> job.order(diagnosis, reading.request(), canvas.room()));
  }

  /** What a screen reader says of the canvas. */
  private String spoken() {
    return canvas
        .picture()
        .flatMap(Picture::selectedNode)
        .map(
            node ->
                LabelLayout.lines(node).stream()
                    .map(LabelLayout.Line::text)
                    .collect(Collectors.joining(" ")))
        .orElse("Diagram. " + status.getText());
  }

  private void say(String message, boolean canRun) {
    status.setText(Backticks.toQuotes(message.strip()).replace("&", "&&"));
    status.setToolTipText(status.getText());
    if (runBar.getVisible() != canRun) {
      runBar.setVisible(canRun);
      ((GridData) runBar.getLayoutData()).exclude = !canRun;
      status.getParent().layout();
    }
  }

  private void selectTextOf(Element element) {
    reading
        .spanOf(element)
        .filter(span -> reading.caveat().isEmpty())
        .ifPresent(
            span -> {
              clickedText = span;
              selectText.accept(span);
            });
  }
}
