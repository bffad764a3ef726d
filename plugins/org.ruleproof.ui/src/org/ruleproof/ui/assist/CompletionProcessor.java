package org.ruleproof.ui.assist;

import java.util.Locale;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/** Offers the completions at the caret. The content assistant asks away from the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
  private final FollowedEditor editor;

  public CompletionProcessor(FollowedEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    if (offset > text.length()
        || !editor.file().toString().toLowerCase(Locale.ROOT).endsWith(".rules")) {
      return new ICompletionProposal[0];
    }
    return Completions.at(Checks.reader(), editor.file(), text, offset).stream()
        .map(SnippetProposal::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
