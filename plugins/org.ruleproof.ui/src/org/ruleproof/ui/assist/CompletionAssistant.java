package org.ruleproof.ui.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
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
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/**
 * Works out the completions in a job, and opens the list when it has them. Eclipse's own
 * asynchronous assistant would hold the UI thread while it waits.
 */
public final class CompletionAssistant extends ContentAssistant {
  private record Question(String text, int caret) {}

  private final FollowedEditor editor;
  private Question answered = new Question("", -1);
  private List<Completion> answer = List.of();

  /** Whether a job is under way. It asks again by itself if the text has changed meanwhile. */
  private boolean asking;

  public CompletionAssistant(FollowedEditor editor) {
    this.editor = editor;
    addContentAssistProcessor(new Processor(), IDocument.DEFAULT_CONTENT_TYPE);
    enableColoredLabels(true);
  }

  @Override
  public @Nullable String showPossibleCompletions() {
    ask(() -> true);
    return null;
  }

  /** Asks about the text as it stands, and shows the answer if a list is still wanted by then. */
  private void ask(BooleanSupplier wanted) {
    Question question = question();
    Path file = editor.file();
    Display display = Display.getCurrent();
    Job job =
        Job.createSystem(
            "Completing",
            monitor -> {
              List<Completion> found = complete(file, question);
              display.asyncExec(() -> show(question, found, wanted));
            });
    job.setPriority(Job.INTERACTIVE);
    asking = true;
    job.schedule();
  }

  private void show(Question question, List<Completion> found, BooleanSupplier wanted) {
    asking = false;
    if (editor.viewer() == null || !wanted.getAsBoolean()) {
      return;
    }
    if (!question.equals(question())) {
      ask(wanted);
      return;
    }
    answered = question;
    answer = found;
    // A list that is open would not ask again.
    hide();
    super.showPossibleCompletions();
  }

  private Question question() {
    return new Question(editor.viewer().getDocument().get(), editor.caret());
  }

  private static List<Completion> complete(Path file, Question question) {
    return EditedLanguage.of(file)
        .complete(Checks.project(), file, question.text(), question.caret());
  }

  /**
   * The open list narrows itself as one types, and asks again only when the caret moves back. It
   * then keeps the proposals that it has until a job has found the wider ones.
   */
  private final class Processor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
      if (!asking && !answered.equals(question())) {
        ask(CompletionAssistant.this::isProposalPopupActive);
      }
      return answer.stream()
          .filter(completion -> completion.start() <= offset)
          .map(SnippetProposal::new)
          .toArray(ICompletionProposal[]::new);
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
