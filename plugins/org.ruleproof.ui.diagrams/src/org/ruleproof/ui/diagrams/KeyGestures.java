package org.ruleproof.ui.diagrams;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.graph.Node;

/** What the keys do on the canvas. */
record KeyGestures(DiagramCanvas canvas, DiagramNavigation navigation, Runnable search) {
  private static final int PAN_STEP = 40;

  void install() {
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Event event) {
    Optional<Node> selected = canvas.picture().flatMap(Picture::selectedNode);
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> canvas.zoom(DiagramCanvas.ZOOM_STEP);
      case '-' -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP);
      case '0' -> canvas.fit();
      case '/' -> search.run();
      case 'f' -> navigation.nextFinding(1);
      case 'F' -> navigation.nextFinding(-1);
      case ' ' -> selected.ifPresent(navigation::click);
      case SWT.CR -> selected.ifPresent(navigation::enter);
      case SWT.BS -> navigation.out();
      case SWT.HOME -> navigation.top();
      case SWT.ESC -> navigation.clear();
      case SWT.ARROW_LEFT -> arrow(-1, 0, event);
      case SWT.ARROW_RIGHT -> arrow(1, 0, event);
      case SWT.ARROW_UP -> arrow(0, -1, event);
      case SWT.ARROW_DOWN -> arrow(0, 1, event);
      default -> {}
    }
  }

  private void arrow(int right, int down, Event event) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      canvas.pan(-right * PAN_STEP, -down * PAN_STEP);
    } else {
      canvas
          .picture()
          .flatMap(picture -> picture.neighbour(right, down))
          .ifPresent(navigation::select);
    }
  }
}
