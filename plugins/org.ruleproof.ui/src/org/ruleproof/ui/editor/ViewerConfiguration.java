package org.ruleproof.ui.editor;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.ITextDoubleClickStrategy;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.URLHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.assist.CompletionAssistant;
import org.ruleproof.ui.assist.QuickFixProcessor;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.hover.HoverAtCaret;
import org.ruleproof.ui.hover.RulesHover;
import org.ruleproof.ui.navigation.Definitions;
import org.ruleproof.ui.presentation.Colouring;
import org.ruleproof.ui.presentation.TextAnnotations;
import org.ruleproof.ui.typing.AutoIndent;
import org.ruleproof.ui.typing.NameFinder;

/** Hands the text viewer each feature that it asks for. */
final class ViewerConfiguration extends TextSourceViewerConfiguration {
  private final FollowedEditor editor;
  private final Colouring colouring;
  private final TextAnnotations marks;

  ViewerConfiguration(
      FollowedEditor editor,
      IPreferenceStore preferences,
      Colouring colouring,
      TextAnnotations marks) {
    super(preferences);
    this.editor = editor;
    this.colouring = colouring;
    this.marks = marks;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return colouring;
  }

  /** The usual one checks spelling, which names would fail. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new RulesHover(editor, marks);
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    return new HoverAtCaret(editor, marks);
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new CompletionAssistant(editor);
    assistant.setRestoreCompletionProposalSize(listSize());
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixProcessor(editor));
    assistant.setRestoreCompletionProposalSize(listSize());
    return assistant;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Definitions(editor), new URLHyperlinkDetector()};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new AutoIndent(editor)};
  }

  @Override
  public ITextDoubleClickStrategy getDoubleClickStrategy(ISourceViewer viewer, String contentType) {
    return new NameFinder();
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"// ", "//", ""};
  }

  /**
   * The usual list is too narrow for a fix that quotes a rule. A size that the user chooses is
   * kept.
   */
  private static IDialogSettings listSize() {
    IDialogSettings all =
        PlatformUI.getDialogSettingsProvider(Platform.getBundle(Plugin.ID)).getDialogSettings();
    IDialogSettings size = DialogSettings.getOrCreateSection(all, "proposals");
    if (size.get(ContentAssistant.STORE_SIZE_X) == null) {
      size.put(ContentAssistant.STORE_SIZE_X, 460);
      size.put(ContentAssistant.STORE_SIZE_Y, 200);
    }
    return size;
  }
}
