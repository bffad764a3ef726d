package org.ruleproof.ui.tryit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/**
 * Shows a sheet. It makes a few rows in each turn of the UI thread, and a long form page by page.
 */
final class SheetPanel {
  private static final int ROWS_IN_A_TURN = 5;
  private static final int ROWS_IN_A_PAGE = 40;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final Label title;
  private final Composite grid;
  private final Link more;
  private final Label line;
  private final Label summary;
  private final Function<String, String> answerOf;
  private final BiConsumer<String, String> answered;
  private final Map<TrialField, RowWidgets> widgets = new HashMap<>();
  private List<TrialField> order = List.of();
  private TrialSheet sheet = TrialSheet.saying("");
  private int pages = 1;

  SheetPanel(
      Composite parent, Function<String, String> answerOf, BiConsumer<String, String> answered) {
    this.answerOf = answerOf;
    this.answered = answered;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(body);
    title = new Label(body, SWT.WRAP);
    title.setFont(JFaceResources.getBannerFont());
    grid = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(8, 3).applyTo(grid);
    more = new Link(body, SWT.NONE);
    more.setText("<a>Show more</a>");
    more.addListener(SWT.Selection, event -> showAnotherPage());
    line = new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL);
    summary = new Label(body, SWT.WRAP);
    Arrays.stream(body.getChildren())
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    scroller.setContent(body);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> layOut());
  }

  Control control() {
    return scroller;
  }

  void show(TrialSheet latest) {
    pages = latest.title().equals(sheet.title()) ? pages : 1;
    sheet = latest;
    update();
  }

  private void showAnotherPage() {
    pages++;
    update();
  }

  private void update() {
    if (scroller.isDisposed()) {
      return;
    }
    List<TrialRow> rows = sheet.rows().stream().limit((long) pages * ROWS_IN_A_PAGE).toList();
    boolean complete = matchWidgets(rows.stream().map(TrialRow::field).toList());
    for (TrialRow row : rows) {
      Optional.ofNullable(widgets.get(row.field()))
          .ifPresent(own -> own.show(row, answerOf.apply(row.field().name())));
    }
    RowWidgets.setText(title, sheet.title());
    RowWidgets.setText(summary, String.join("\n", sheet.summary()));
    setShown(title, !sheet.title().isEmpty());
    setShown(grid, !rows.isEmpty());
    setShown(line, !rows.isEmpty() && !sheet.summary().isEmpty());
    setShown(more, rows.size() < sheet.rows().size());
    layOut();
    if (!complete) {
      scroller.getDisplay().timerExec(1, this::update);
    }
  }

  /** Brings the widgets closer to the fields, and tells whether they match now. */
  private boolean matchWidgets(List<TrialField> fields) {
    Set<TrialField> wanted = Set.copyOf(fields);
    order.stream()
        .filter(field -> !wanted.contains(field))
        .forEach(field -> Objects.requireNonNull(widgets.remove(field)).dispose());
    fields.stream()
        .filter(field -> !widgets.containsKey(field))
        .limit(ROWS_IN_A_TURN)
        .forEach(
            field ->
                widgets.put(
                    field,
                    new RowWidgets(grid, field, text -> answered.accept(field.name(), text))));
    List<TrialField> present = fields.stream().filter(widgets::containsKey).distinct().toList();
    if (!present.equals(order)) {
      Control last = null;
      for (TrialField field : present) {
        last = Objects.requireNonNull(widgets.get(field)).placeAfter(last);
      }
      order = present;
    }
    return widgets.size() == wanted.size();
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  private void layOut() {
    int width = scroller.getClientArea().width;
    int height = body.computeSize(width, SWT.DEFAULT, true).y;
    body.setSize(width, Math.max(height, scroller.getClientArea().height));
    body.layout(false, true);
  }
}
