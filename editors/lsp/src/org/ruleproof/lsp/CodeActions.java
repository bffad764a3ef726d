package org.ruleproof.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.language.RuleFile;

/** The quick fixes of the findings that a selection touches. */
final class CodeActions {
  private CodeActions() {}

  static List<Either<Command, CodeAction>> in(
      OpenFile open, RuleFile file, Range selection, OpenFiles files, ProjectFiles project) {
    int start = open.offset(selection.getStart());
    int end = open.offset(selection.getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    List<Finding> touched =
        files.findings(file).stream()
            .filter(finding -> finding.place().start() <= end && start <= finding.place().end())
            .limit(QuickFixes.MOST_FINDINGS)
            .toList();
    for (Finding finding : touched) {
      List<Diagnostic> fixed = List.of(Diagnostics.of(finding, files));
      for (Fix fix : QuickFixes.of(file, finding, project)) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(fixed);
        action.setEdit(new WorkspaceEdit(Map.of(open.uri(), Positions.of(fix.edits()))));
        actions.add(Either.forRight(action));
      }
    }
    return actions;
  }
}
