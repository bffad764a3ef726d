package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.Palette;

/** The way from the top of the diagram to the part that is shown. Each level above it is a link. */
final class Breadcrumb {
  /** Of a longer way, only the top and this many levels at the end are written. */
  private static final int MOST_LEVELS = 3;

  private static final int LONGEST_NAME = 24;

  private final Link link;
  private List<Picture.Crumb> path = List.of();

  Breadcrumb(Composite parent, ViewState reading) {
    link = new Link(parent, SWT.NONE);
    link.setText(" ");
    GridDataFactory.fillDefaults()
        .indent(6, 0)
        .hint(80, link.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 3)
        .applyTo(link);
    link.addListener(
        SWT.Selection,
        event -> reading.change(request -> path.get(Integer.parseInt(event.text)).request()));
  }

  void show(List<Picture.Crumb> shown, boolean isDark) {
    path = shown;
    StringJoiner text = new StringJoiner(" › ");
    for (int level = 0; level < path.size(); level++) {
      // A link has no way to escape a bracket, so a user's own becomes one that looks like it.
      String name =
          LabelLayout.shortened(path.get(level).name(), LONGEST_NAME)
              .replace('<', '‹')
              .replace("&", "&&");
      if (level == path.size() - 1) {
        text.add(name);
      } else if (level == 0 || level >= path.size() - MOST_LEVELS) {
        text.add("<a href=\"" + level + "\">" + name + "</a>");
      } else if (level == 1) {
        text.add("…");
      }
    }
    link.setLinkForeground(ScenePainter.colour(Palette.BLUE, isDark));
    if (!link.getText().equals(text.toString())) {
      link.setText(text.toString());
    }
  }
}
