package org.ruleproof.ui.presentation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.presentation.Colour;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;

/** Paints highlights in the colours of the current theme, and repaints only what has changed. */
public final class Colouring extends PresentationReconciler
    implements IDocumentListener, ITextInputListener {
  /** Characters repainted in one turn of the UI thread, so that none is long. */
  private static final int PIECE = 4000;

  private final IPropertyChangeListener themeListener = event -> themeChanged(event.getProperty());
  private final FollowedEditor editor;
  private StyleRuns runs = new StyleRuns(List.of());
  private @Nullable ITextViewer viewer;

  public Colouring(FollowedEditor editor) {
    this.editor = editor;
    setDamager(new DefaultDamagerRepairer(new RuleBasedScanner()), IDocument.DEFAULT_CONTENT_TYPE);
  }

  /** Takes the highlights of the text as it stands. */
  public void show(List<Highlight> highlights) {
    StyleRuns before = runs;
    StyleRuns now = new StyleRuns(highlights);
    runs = now;
    repaint((from, to) -> !before.within(from, to).equals(now.within(from, to)));
  }

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    target.addTextInputListener(this);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    super.install(target);
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      inputDocumentAboutToBeChanged(viewer.getDocument(), null);
      viewer.removeTextInputListener(this);
    }
    viewer = null;
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    super.uninstall();
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    runs = new StyleRuns(List.of());
    if (old != null) {
      old.removeDocumentListener(this);
    }
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    if (next != null) {
      next.addDocumentListener(this);
      // The first reading loads the parser, so colour the top of the text from its tokens at once.
      String text = next.get();
      show(editor.language().lexical(text.substring(0, Math.min(text.length(), PIECE))));
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    runs.replace(
        event.getOffset(), event.getLength(), Objects.toString(event.getText(), "").length());
  }

  @Override
  public void documentChanged(DocumentEvent event) {}

  @Override
  protected TextPresentation createPresentation(IRegion damage, IDocument document) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    TextPresentation presentation = new TextPresentation(damage, 100);
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Highlight run : runs.within(damage.getOffset(), damage.getOffset() + damage.getLength())) {
      Color colour =
          colours.get(Plugin.ID + ".colour." + run.colour().name().toLowerCase(Locale.ROOT));
      boolean bold =
          run.colour() == Colour.KEYWORD || (run.colour() == Colour.BLOCK && run.declaration());
      presentation.addStyleRange(
          new StyleRange(
              run.start(), run.end() - run.start(), colour, null, bold ? SWT.BOLD : SWT.NORMAL));
    }
    return presentation;
  }

  private void themeChanged(String property) {
    if (property.startsWith(Plugin.ID) || property.equals(IThemeManager.CHANGE_CURRENT_THEME)) {
      repaint((from, to) -> true);
    }
  }

  private void repaint(BiPredicate<Integer, Integer> differs) {
    IDocument document = viewer == null ? null : viewer.getDocument();
    for (int from = 0; document != null && from < document.getLength(); from += PIECE) {
      int start = from;
      if (differs.test(start, start + PIECE)) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> repaintPiece(start));
      }
    }
  }

  private void repaintPiece(int start) {
    if (viewer instanceof ITextViewerExtension2 painter && viewer.getDocument() != null) {
      int length = Math.min(PIECE, viewer.getDocument().getLength() - start);
      if (length > 0) {
        painter.invalidateTextPresentation(start, length);
      }
    }
  }
}
