package org.ruleproof.ui.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/**
 * Works out the completions in a job, and opens the list when it has them. Eclipse's own
 * asynchronous assistant would hold the UI thread while it waits.
 */
public final class CompletionAssistant extends ContentAssistant {
  private record Question(String text, int caret) {}

  private final FollowedEditor editor;
  private Map<Question, List<Completion>> lastAnswer = Map.of();

  public CompletionAssistant(FollowedEditor editor) {
    this.editor = editor;
    addContentAssistProcessor(new Processor(), IDocument.DEFAULT_CONTENT_TYPE);
    enableColoredLabels(true);
  }

  @Override
  public @Nullable String showPossibleCompletions() {
    Question question = new Question(editor.viewer().getDocument().get(), editor.caret());
    Path file = editor.file();
    Display display = Display.getCurrent();
    Job job =
        Job.createSystem(
            "Completing",
            monitor -> {
              List<Completion> answer = complete(file, question);
              display.asyncExec(() -> show(question, answer));
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
    return null;
  }

  private void show(Question question, List<Completion> answer) {
    if (editor.viewer() == null) {
      return;
    }
    lastAnswer = Map.of(question, answer);
    if (question.equals(new Question(editor.viewer().getDocument().get(), editor.caret()))) {
      super.showPossibleCompletions();
    } else {
      showPossibleCompletions();
    }
  }

  private static List<Completion> complete(Path file, Question question) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".uvl")
        ? List.of()
        : Completions.at(Checks.reader(), file, question.text(), question.caret());
  }

  /** The open list narrows itself as one types, and asks again only when the caret moves back. */
  private final class Processor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
      Question question = new Question(viewer.getDocument().get(), offset);
      List<Completion> known = lastAnswer.get(question);
      return (known != null ? known : complete(editor.file(), question))
          .stream().map(SnippetProposal::new).toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
      return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
      return new char[0];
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
}
