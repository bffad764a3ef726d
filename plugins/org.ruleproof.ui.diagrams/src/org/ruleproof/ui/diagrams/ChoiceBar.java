package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.drawing.Palette;
import org.ruleproof.diagrams.graph.GraphKind;

/** A link to each other kind of diagram, and the search field. */
final class ChoiceBar extends Composite {
  private final Link kinds = new Link(this, SWT.NONE);
  private final Text search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
  private final ViewState reading;

  private int turn;

  ChoiceBar(Composite parent, ViewState reading) {
    super(parent, SWT.NONE);
    this.reading = reading;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).spacing(12, 0).applyTo(this);
    kinds.addListener(SWT.Selection, event -> reading.choose(GraphKind.get(event.text)));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(search);
    search.setMessage("Find a name");
    search.addListener(SWT.Modify, event -> find(0));
    search.addListener(SWT.DefaultSelection, event -> find(turn + 1));
  }

  void offer(List<GraphKind> choices, GraphKind chosen, boolean isDark) {
    String text =
        choices.stream()
            .map(
                kind ->
                    kind == chosen
                        ? name(kind)
                        : "<a href=\"" + kind.getLiteral() + "\">" + name(kind) + "</a>")
            .collect(Collectors.joining(" · "));
    kinds.setLinkForeground(ScenePainter.colour(Palette.BLUE, isDark));
    if (!text.equals(kinds.getText())) {
      kinds.setText(text);
      kinds.requestLayout();
    }
  }

  void startSearch() {
    search.setFocus();
    search.selectAll();
  }

  private static String name(GraphKind kind) {
    return switch (kind) {
      case AR -> "A/R";
      case DEPENDENCIES -> "Dependencies";
      case TREE -> "Tree";
      case DATAFLOW -> "Data flow";
      case PETRI -> "Petri";
      case FEATURES -> "Features";
      case FLOW -> "Flow";
      case FINDING -> "Finding";
    };
  }

  private void find(int match) {
    turn = match;
    String text = search.getText();
    reading.change(
        request ->
            request
                .cleared()
                .unexplained()
                .focusing(text.isBlank() ? Focus.NOTHING : new Focus.Search(text, match)));
  }
}
