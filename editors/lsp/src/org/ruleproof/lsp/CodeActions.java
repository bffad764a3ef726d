package org.ruleproof.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.languages.EditedFile;

/** The quick fixes of the findings that a selection touches. */
final class CodeActions {
  private CodeActions() {}

  static List<Either<Command, CodeAction>> in(
      OpenFile open, EditedFile file, Range selection, OpenFiles files, ProjectFiles project) {
    int start = open.offset(selection.getStart());
    int end = open.offset(selection.getEnd());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    List<Finding> touched =
        files.findings(file.loaded()).stream()
            .filter(finding -> finding.place().start() <= end && start <= finding.place().end())
            .toList();
    file.fixes(touched, project)
        .forEach(
            (fix, fixed) -> {
              CodeAction action = new CodeAction(fix.title());
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(
                  fixed.stream().map(each -> Diagnostics.of(each, files)).toList());
              action.setEdit(new WorkspaceEdit(Map.of(open.uri(), Positions.of(fix.edits()))));
              actions.add(Either.forRight(action));
            });
    return actions;
  }
}
