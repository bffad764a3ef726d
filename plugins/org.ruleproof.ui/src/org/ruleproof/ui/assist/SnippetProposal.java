package org.ruleproof.ui.assist;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Snippet;
import org.ruleproof.ide.completion.TypedPrefix;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.typing.AutoIndent;

/** Inserts a completion; Tab then leads through its fields. */
final class SnippetProposal extends Proposal
    implements ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Completion completion;
  private @Nullable Point selection;

  SnippetProposal(Completion completion) {
    this.completion = completion;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    IDocument document = viewer.getDocument();
    int start = completion.start();
    try {
      String newLine =
          TextUtilities.getDefaultLineDelimiter(document)
              + AutoIndent.indentationAt(document, start);
      Snippet snippet = Snippet.expand(completion.snippet(), newLine);
      document.replace(start, caret - start, snippet.text());
      selection =
          snippet.fields().isEmpty()
              ? new Point(start + snippet.exit(), 0)
              : enterFields(viewer, snippet);
    } catch (BadLocationException e) {
      Plugin.log("Could not complete", e);
    }
  }

  private Point enterFields(ITextViewer viewer, Snippet snippet) throws BadLocationException {
    int start = completion.start();
    LinkedModeModel model = new LinkedModeModel();
    for (Map.Entry<Integer, List<Snippet.Place>> field : snippet.fields().entrySet()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (Snippet.Place place : field.getValue()) {
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(), start + place.offset(), place.length(), field.getKey()));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
    fields.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    fields.enter();
    return new Point(
        fields.getSelectedRegion().getOffset(), fields.getSelectedRegion().getLength());
  }

  /** Whether it still suits what has been typed since the list opened. */
  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    try {
      String typed = document.get(completion.start(), caret - completion.start());
      return new TypedPrefix(typed).matches(completion.label());
    } catch (BadLocationException beforeTheWord) {
      return false;
    }
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(completion.label())
        .append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public Image getImage() {
    return Plugin.icon(completion.symbol());
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("a snippet needs a viewer");
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
