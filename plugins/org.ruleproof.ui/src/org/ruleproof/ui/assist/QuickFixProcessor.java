package org.ruleproof.ui.assist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.tryit.TryItView;

/** Offers the fixes of the findings at the caret or, with none there, of those on its line. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
  private final FollowedEditor editor;

  public QuickFixProcessor(FollowedEditor editor) {
    this.editor = editor;
  }

  /** Opens the list of fixes at a finding. */
  public static void showAt(FollowedEditor editor, Finding finding) {
    editor.selectAndReveal(finding.place().start(), 0);
    editor.setFocus();
    editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Snapshot snapshot = editor.current().orElse(null);
    EditedFile file = snapshot == null ? null : snapshot.edited();
    if (snapshot == null || file == null) {
      return new ICompletionProposal[0];
    }
    List<Finding> findings = snapshot.findingsAt(context.getOffset());
    if (findings.isEmpty()) {
      int line = file.source().lineAt(context.getOffset());
      findings = snapshot.findings().stream().filter(each -> each.place().line() == line).toList();
    }
    Stream<Proposal> fixes =
        file.fixes(findings, Checks.project()).keySet().stream()
            .map(fix -> proposal(fix.title(), "fix", () -> editor.apply(fix)));
    Stream<Proposal> trials =
        findings.stream()
            .filter(
                each -> each.example() != null && TryItView.canShow(snapshot, each.place().start()))
            .limit(QuickFixes.MOST_FINDINGS)
            .map(each -> proposal("Try the example", "try", () -> TryItView.load(editor, each)));
    return Stream.concat(fixes, trials).toArray(ICompletionProposal[]::new);
  }

  private static Proposal proposal(String title, String icon, Runnable action) {
    return new Proposal() {
      @Override
      public void apply(IDocument document) {
        action.run();
      }

      @Override
      public String getDisplayString() {
        return Backticks.toQuotes(title);
      }

      @Override
      public Image getImage() {
        return Plugin.icon(icon);
      }
    };
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
