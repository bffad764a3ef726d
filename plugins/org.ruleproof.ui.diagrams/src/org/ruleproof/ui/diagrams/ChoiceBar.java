package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.model.Graphs;

/** A button for each kind of diagram, and the search field. */
final class ChoiceBar extends Composite {
  private final ToolBar kinds = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
  private final Text search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
  private final ViewState reading;
  private List<GraphKind> offered = List.of();
  private int turn;

  ChoiceBar(Composite parent, ViewState reading) {
    super(parent, SWT.NONE);
    this.reading = reading;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(search);
    search.setMessage("Find a name");
    search.addListener(SWT.Modify, event -> find(0));
    search.addListener(SWT.DefaultSelection, event -> find(turn + 1));
  }

  void offer(List<GraphKind> choices, GraphKind chosen) {
    if (!choices.equals(offered)) {
      offered = choices;
      Stream.of(kinds.getItems()).forEach(ToolItem::dispose);
      choices.forEach(this::addButton);
      kinds.requestLayout();
    }
    for (int i = 0; i < choices.size(); i++) {
      kinds.getItem(i).setSelection(choices.get(i) == chosen);
      // The dark theme does not reach the text of a tool item.
      kinds.getItem(i).setForeground(search.getForeground());
    }
  }

  void startSearch() {
    search.setFocus();
    search.selectAll();
  }

  private void addButton(GraphKind kind) {
    ToolItem button = new ToolItem(kinds, SWT.CHECK);
    String name =
        switch (kind) {
          case AR -> "A/R";
          case DEPENDENCIES -> "Dependencies";
          case TREE -> "Tree";
          case DATAFLOW -> "Data flow";
          case PETRI -> "Petri";
          case FEATURES -> "Features";
          case FLOW -> "Flow";
          case FINDING -> "Finding";
        };
    // GTK leaves no gap between the texts of flat buttons.
    button.setText(" " + name + " ");

    button.setToolTipText(Graphs.title(kind));
    button.addListener(SWT.Selection, event -> reading.change(request -> Request.of(kind)));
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
