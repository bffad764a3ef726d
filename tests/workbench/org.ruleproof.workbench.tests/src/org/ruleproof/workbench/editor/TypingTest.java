package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.typing.NameFinder;
import org.ruleproof.workbench.Ui;

/**
 * What helps while writing: colours, completion, indentation, comments, folds and the formatter.
 */
class TypingTest extends EditorCase {
  @Test
  void wordsAreColouredForWhatTheyAre() throws Exception {
    FollowedEditor editor = edit("form F { // note\n  input text: text;\n  let half be 2;\n}\n");

    Ui.eventually(
        () -> {
          assertColour(editor, "form", "keyword");
          assertColour(editor, "note", "comment");
          assertColour(editor, "text:", "item");
          assertColour(editor, "half", "variable");
          assertColour(editor, "2", "number");
        });
    type(editor, "let", "// let");
    Ui.eventually(() -> assertColour(editor, "half", "comment"));
  }

  private static void assertColour(FollowedEditor editor, String words, String kind) {
    StyleRange style = editor.viewer().getTextWidget().getStyleRangeAtOffset(offset(editor, words));
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    assertThat(style).as(words).isNotNull();
    assertThat(style.foreground)
        .as(words)
        .isNotNull()
        .isEqualTo(colours.get(Plugin.ID + ".colour." + kind));
  }

  @Test
  void completionOffersTheNamesInScope() throws Exception {
    FollowedEditor editor = edit("form F {\n  input total-due: decimal;\n  require X;\n}\n");
    type(editor, "X", "tot");

    perform(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    pick("total-due");

    Ui.eventually(() -> assertThat(text(editor)).contains("require total-due;"));
  }

  @Test
  void aBackspaceWidensTheOpenList() throws Exception {
    FollowedEditor editor = edit("form F {\n  input total, toll: decimal;\n  require X;\n}\n");
    type(editor, "X", "tot");
    perform(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    Ui.eventually(() -> assertThat(line("total")).isPresent());
    Ui.run(() -> assertThat(line("toll")).isEmpty());

    type(editor, "\b");
    pick("toll");

    Ui.eventually(() -> assertThat(text(editor)).contains("require toll;"));
  }

  @Test
  void aTemplateSelectsItsFirstField() throws Exception {
    FollowedEditor editor = edit("form F {\n  X\n}\n");
    type(editor, "X", "men");

    perform(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    pick("menu with options");
    type(editor, "plan");

    Ui.eventually(() -> assertThat(text(editor)).contains("  menu plan { first, second }"));
  }

  @Test
  void aNewLineIsIndentedAndItsBraceClosed() throws Exception {
    FollowedEditor editor = edit("");

    type(editor, "form F {\ninput a: text;\nrequire a;");

    assertThat(text(editor)).isEqualTo("form F {\n  input a: text;\n  require a;\n}");
  }

  @Test
  void aClosingBraceGoesUnderItsOpeningLine() throws Exception {
    FollowedEditor editor = edit("form F {\n  input a: text; // {X");

    type(editor, "X", "\n}");

    assertThat(text(editor)).endsWith("// {\n}");
  }

  @Test
  void bracketsMatchPastThoseInTexts() throws Exception {
    FollowedEditor editor = edit("form F {\n  input a \"}\": text;\n}");
    caretAt(editor, "\n");

    command("bracket");

    Ui.eventually(() -> assertThat(editor.caret()).isEqualTo(text(editor).length() - 1));
  }

  @Test
  void commentsToggle() throws Exception {
    FollowedEditor editor = edit(CONFLICT);
    caretAt(editor, "require");

    command("comment");
    Ui.eventually(() -> assertThat(text(editor)).contains("//   require car;"));
    command("comment");
    Ui.eventually(() -> assertThat(text(editor)).isEqualTo(CONFLICT));
  }

  @Test
  void formattingIsOneStepToUndo() throws Exception {
    String untidy = "form F{\ninput   a:text; // kept\n      require a;\n}\n";
    FollowedEditor editor = edit(untidy);

    command("format");
    Ui.eventually(
        () ->
            assertThat(text(editor))
                .isEqualTo("form F {\n  input a: text; // kept\n  require a;\n}\n"));
    perform(editor, ITextOperationTarget.UNDO);

    assertThat(text(editor)).isEqualTo(untidy);
  }

  @Test
  void aFoldedBlockStaysFoldedWhileAnotherIsEdited() throws Exception {
    FollowedEditor editor = edit("form F {\n  input a: text;\n}\n" + CONFLICT);
    caretAt(editor, "Trip");
    perform(editor, ProjectionViewer.COLLAPSE);

    type(editor, "a:", "longer:");
    awaitProof(editor);

    assertThat(Ui.get(() -> editor.viewer().getTextWidget().getText()))
        .contains("longer", "Trip")
        .doesNotContain("bike");
  }

  @Test
  void aDoubleClickTakesAWholeHyphenatedName() throws Exception {
    FollowedEditor editor = edit("package P { total-due = 1; }");
    caretAt(editor, "ue =");

    Ui.run(() -> new NameFinder().doubleClicked(editor.viewer()));

    assertThat(Ui.get(() -> editor.viewer().getTextWidget().getSelectionText()))
        .isEqualTo("total-due");
  }
}
