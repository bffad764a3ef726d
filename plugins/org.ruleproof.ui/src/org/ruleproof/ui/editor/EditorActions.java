package org.ruleproof.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.navigation.Definitions;
import org.ruleproof.ui.navigation.ReferenceQuery;
import org.ruleproof.ui.navigation.RenameWizard;
import org.ruleproof.ui.presentation.OutlinePage;
import org.ruleproof.ui.presentation.QuickOutline;
import org.ruleproof.ui.tryit.TryItView;
import org.ruleproof.ui.typing.Brackets;

/** The editor's own commands. Their names and keys are in {@code plugin.xml}. */
final class EditorActions {
  static final List<String> IN_MENU =
      List.of("definition", "references", "rename", "format", "comment", "tryIt");

  private EditorActions() {}

  static List<IAction> of(FollowedEditor editor, OutlinePage.Model outline) {
    return List.of(
        action("definition", "Go to Definition", () -> new Definitions(editor).followAtCaret()),
        action("references", "Find References", () -> ReferenceQuery.run(editor)),
        action("rename", "Rename...", () -> RenameWizard.open(editor)),
        action("format", "Format", () -> editor.withServices(file -> format(editor, file))),
        action("comment", "Toggle Comment", () -> toggleComment(editor)),
        action("bracket", "Go to Matching Bracket", () -> goToMatchingBracket(editor)),
        action(
            "outline",
            "Quick Outline",
            () ->
                editor.whenRead(
                    read ->
                        QuickOutline.open(editor.getSite().getShell(), editor::select, outline))),
        action("tryIt", "Try it", () -> TryItView.open(editor.getSite().getPage())));
  }

  private static IAction action(String id, String label, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setId(id);
    action.setActionDefinitionId(Plugin.ID + ".commands." + id);
    return action;
  }

  private static void format(FollowedEditor editor, EditedFile file) {
    if (!file.syntaxErrors().isEmpty()) {
      editor.refuse("Fix the syntax errors before formatting.");
      return;
    }
    Display display = Display.getCurrent();
    Job.createSystem(
            "Formatting",
            monitor -> {
              List<Edit> edits = file.formatting();
              display.asyncExec(() -> editor.current().ifPresent(unchanged -> editor.apply(edits)));
            })
        .schedule();
  }

  private static void toggleComment(FollowedEditor editor) {
    Point selection = editor.viewer().getSelectedRange();
    String text = editor.viewer().getDocument().get();
    int start = text.lastIndexOf('\n', selection.x - 1) + 1;
    int end = text.indexOf('\n', selection.x + Math.max(0, selection.y - 1));
    boolean commented =
        text.substring(start, end < 0 ? text.length() : end)
            .lines()
            .allMatch(line -> line.isBlank() || line.stripLeading().startsWith("//"));
    int operation = commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX;
    ITextOperationTarget target = editor.viewer().getTextOperationTarget();
    if (target.canDoOperation(operation)) {
      target.doOperation(operation);
    }
  }

  private static void goToMatchingBracket(FollowedEditor editor) {
    ICharacterPairMatcher matcher = new Brackets();
    IRegion pair = matcher.match(editor.viewer().getDocument(), editor.caret());
    if (pair != null) {
      boolean atClosing = matcher.getAnchor() == ICharacterPairMatcher.RIGHT;
      editor.selectAndReveal(pair.getOffset() + (atClosing ? 1 : pair.getLength() - 1), 0);
    }
  }
}
