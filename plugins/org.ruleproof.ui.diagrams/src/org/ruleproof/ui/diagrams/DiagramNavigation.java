package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Node;

/**
 * The moves that the mouse, the keys and the menu have in common.
 *
 * @param selectText selects an element's text in the editor
 */
record DiagramNavigation(DiagramCanvas canvas, ViewState reading, Consumer<Element> selectText) {

  void select(Element element) {
    reading.change(request -> request.focusing(new Focus.OnElement(element.getId())));
    selectText.accept(element);
  }

  void click(Element element) {
    canvas
        .picture()
        .ifPresent(picture -> reading.change(request -> picture.clicked(request, element)));
    selectText.accept(element);
  }

  /** Where there is nothing to go into, it is one more click. */
  void enter(Element element) {
    canvas
        .picture()
        .flatMap(picture -> picture.entered(element))
        .ifPresentOrElse(next -> reading.change(request -> next), () -> click(element));
  }

  void out() {
    canvas.picture().ifPresent(picture -> reading.change(request -> picture.out()));
  }

  void top() {
    reading.change(request -> request.cleared().unexplained().within(GraphScope.TOP));
  }

  void deselect() {
    reading.change(Request::cleared);
  }

  /** Takes the values of a run away, too. */
  void clear() {
    reading.change(request -> request.cleared().showing(null));
  }

  void fold(Node node, boolean folded) {
    reading.change(request -> request.within(request.scope().folding(node.getId(), folded)));
  }

  void explain(Finding finding) {
    reading.change(request -> request.explaining(finding));
  }

  /** Goes round the block's errors and warnings; round its infos if it has nothing else. */
  void nextFinding(int step) {
    List<Finding> all = reading.diagnosis().map(Diagnosis::findings).orElse(List.of());
    List<Finding> serious =
        all.stream().filter(finding -> finding.severity() != Severity.INFO).toList();
    List<Finding> round = serious.isEmpty() ? all : serious;
    Request.Explained shown = reading.request().explained();
    int at = shown == null ? -1 : round.indexOf(shown.finding());
    if (!round.isEmpty()) {
      explain(round.get(Math.floorMod(at < 0 ? Math.min(0, step) : at + step, round.size())));
    }
  }
}
