package org.ruleproof.ui.diagrams;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.Graphs;

/** The choice of diagram, and the search field. */
final class ChoiceBar extends Composite {
  private final Combo kinds = new Combo(this, SWT.READ_ONLY);
  private final Text search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
  private List<GraphKind> offered = List.of();
  private int turn;

  ChoiceBar(Composite parent, ViewState reading) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 3).applyTo(this);
    GridDataFactory.fillDefaults().hint(170, SWT.DEFAULT).applyTo(kinds);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    kinds.setToolTipText("Kind of diagram");
    kinds.addListener(
        SWT.Selection,
        event -> reading.change(request -> Request.of(offered.get(kinds.getSelectionIndex()))));
    search.setMessage("Find a name");
    search.addListener(SWT.Modify, event -> find(reading, 0));
    search.addListener(SWT.DefaultSelection, event -> find(reading, turn + 1));
  }

  void offer(List<GraphKind> choices, GraphKind chosen) {
    if (!choices.equals(offered)) {
      offered = choices;
      kinds.setItems(choices.stream().map(Graphs::title).toArray(String[]::new));
    }
    kinds.select(choices.indexOf(chosen));
    kinds.setEnabled(!choices.isEmpty());
  }

  private void find(ViewState reading, int match) {
    turn = match;
    String text = search.getText();
    reading.change(
        request ->
            request
                .cleared()
                .focusing(text.isBlank() ? Focus.NOTHING : new Focus.Search(text, match)));
  }
}
