package org.ruleproof.ui.navigation;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;

/** Lists the results of a {@link ReferenceQuery} in the Search view, a line of text for each. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    table.setContentProvider(
        (IStructuredContentProvider)
            result ->
                Arrays.stream(((ReferenceQuery) result).getElements())
                    .map(Span.class::cast)
                    .sorted(Span.READING_ORDER)
                    .toArray());
    table.setLabelProvider(
        LabelProvider.createTextImageProvider(
            place -> label((Span) place), place -> Plugin.icon("file")));
  }

  private static String label(Span place) {
    return Path.of(place.file()).getFileName()
        + ":"
        + place.line()
        + ":  "
        + place.source().line(place.line()).text().strip();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    WorkspaceFiles.reveal(getSite().getPage(), (Span) match.getElement());
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new UnsupportedOperationException("this page is a flat list");
  }
}
