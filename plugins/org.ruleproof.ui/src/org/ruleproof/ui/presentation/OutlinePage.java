package org.ruleproof.ui.presentation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.ui.Plugin;

/** The Outline view of a file. Its rows are made as they scroll into sight. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  /** An editor's outline, which is there before its page is and after. */
  public static final class Model {
    private List<Outline> blocks = List.of();
    private Runnable changed = () -> {};

    public void show(List<Outline> latest) {
      blocks = latest;
      changed.run();
    }

    List<Outline> blocks() {
      return blocks;
    }
  }

  private final Consumer<Span> reveal;
  private final Model model;

  @SuppressWarnings("NullAway.Init") // The view calls createControl first.
  private Tree tree;

  public OutlinePage(Consumer<Span> reveal, Model model) {
    this.reveal = reveal;
    this.model = model;
  }

  static String label(Outline entry) {
    return entry.name() + entry.detail();
  }

  @Override
  public void createControl(Composite parent) {
    tree = new Tree(parent, SWT.VIRTUAL);
    tree.addListener(
        SWT.SetData,
        event ->
            entryOf((TreeItem) event.item).ifPresent(entry -> fill((TreeItem) event.item, entry)));
    // Not on each selection: GTK selects the first row whenever the tree gets the focus.
    tree.addListener(SWT.MouseUp, event -> revealRow(tree.getItem(new Point(event.x, event.y))));
    tree.addListener(SWT.DefaultSelection, event -> revealRow((TreeItem) event.item));
    tree.addListener(
        SWT.KeyUp,
        event -> {
          if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            Arrays.stream(tree.getSelection()).forEach(this::revealRow);
          }
        });
    tree.addDisposeListener(event -> model.changed = () -> {});
    model.changed = this::refresh;
    refresh();
  }

  private void revealRow(@Nullable TreeItem row) {
    entryOf(row).ifPresent(entry -> reveal.accept(entry.place()));
  }

  private void refresh() {
    int known = tree.getItemCount();
    tree.setItemCount(model.blocks.size());
    for (int i = 0; i < model.blocks.size(); i++) {
      TreeItem row = tree.getItem(i);
      boolean isNew = i >= known || row.getData() == null || row.getItemCount() == 0;
      update(row, model.blocks.get(i));
      if (isNew) {
        row.setExpanded(true);
      }
    }
  }

  /** Rows that are open stay so. The others are filled anew when they come into sight. */
  private static void update(TreeItem row, Outline entry) {
    if (row.getData() instanceof Outline before && looksAlike(before, entry)) {
      return;
    }
    boolean expanded = row.getExpanded();
    fill(row, entry);
    TreeItem[] rows =
        expanded && entry.children().stream().anyMatch(child -> !child.children().isEmpty())
            ? row.getItems()
            : new TreeItem[0];
    if (rows.length == 0) {
      row.clearAll(true);
    }
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].getExpanded()) {
        update(rows[i], entry.children().get(i));
      } else {
        row.clear(i, true);
      }
    }
    row.setExpanded(expanded);
  }

  private static boolean looksAlike(Outline one, Outline other) {
    return one.kind() == other.kind()
        && one.name().equals(other.name())
        && one.detail().equals(other.detail())
        && one.children().size() == other.children().size()
        && IntStream.range(0, one.children().size())
            .allMatch(i -> looksAlike(one.children().get(i), other.children().get(i)));
  }

  private static void fill(TreeItem row, Outline entry) {
    row.setData(entry);
    row.setText(label(entry));
    row.setImage(Plugin.icon(entry.kind()));
    row.setItemCount(entry.children().size());
  }

  /** By position, since a row that looks the same is kept while its place in the text moves. */
  private Optional<Outline> entryOf(@Nullable TreeItem row) {
    if (row == null) {
      return Optional.empty();
    }
    TreeItem parent = row.getParentItem();
    List<Outline> siblings =
        parent == null ? model.blocks : entryOf(parent).map(Outline::children).orElse(List.of());
    int index = parent == null ? tree.indexOf(row) : parent.indexOf(row);
    return index >= 0 && index < siblings.size()
        ? Optional.of(siblings.get(index))
        : Optional.empty();
  }

  @Override
  public Control getControl() {
    return tree;
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }

  // The outline leads into the text, and offers other parts no selection of its own.

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
