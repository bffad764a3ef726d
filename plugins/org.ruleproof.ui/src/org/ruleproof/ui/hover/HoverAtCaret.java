package org.ruleproof.ui.hover;

import java.util.Objects;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.presentation.TextAnnotations;

/** Shows the hover of the caret, for F2. It is worked out in a job, since it may ask the solver. */
public final class HoverAtCaret extends InformationPresenter
    implements IInformationProvider, IInformationProviderExtension {
  private final FollowedEditor editor;
  private final RulesHover hover;
  private @Nullable Object prepared;

  public HoverAtCaret(FollowedEditor editor, TextAnnotations marks) {
    super(parent -> new HoverControl(parent, true));
    this.editor = editor;
    hover = new RulesHover(editor, marks);
    setInformationProvider(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void showInformation() {
    editor.whenRead(read -> prepare(editor.viewer(), editor.caret()));
  }

  private void prepare(ITextViewer viewer, int caret) {
    IRegion subject = getSubject(viewer, caret);
    Display display = Display.getCurrent();
    Job.createSystem(
            "Preparing a hover",
            monitor -> {
              Object text = hover.getHoverInfo2(viewer, subject);
              display.asyncExec(() -> show(text, caret));
            })
        .schedule();
  }

  private void show(@Nullable Object text, int caret) {
    if (editor.current().isPresent() && editor.caret() == caret) {
      prepared = text;
      super.showInformation();
    }
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return hover.getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable Object getInformation2(ITextViewer viewer, IRegion subject) {
    return prepared;
  }

  @Override
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return Objects.toString(prepared, null);
  }
}
