package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.presentation.TextAnnotations;
import org.ruleproof.workbench.Ui;

/** Understanding a finding, and fixing it. */
class FindingsTest extends EditorCase {
  @Test
  void theHoverCitesRulesAsLinks() throws Exception {
    FollowedEditor editor = edit(CONFLICT);

    StyledText hover = hover(editor, "bike");
    assertThat(Ui.<String>get(hover::getText))
        .contains("‘bike’ can never be selected", "line 3\trequire car;", "line 4\texclude bike");
    clickLink(hover, "line 3");

    assertThat(Ui.get(() -> editor.viewer().getTextWidget().getSelectionText()))
        .isEqualTo("require car;");
  }

  @Test
  void theCitedRulesAreMarkedWhileTheCaretIsOnTheFinding() throws Exception {
    FollowedEditor editor = edit(CONFLICT);

    caretAt(editor, "bike");
    Ui.eventually(
        () ->
            assertThat(annotated(editor, TextAnnotations.CITED))
                .containsExactlyInAnyOrder("require car;", "exclude bike if car selected;"));
    caretAt(editor, "Trip");
    Ui.eventually(() -> assertThat(annotated(editor, TextAnnotations.CITED)).isEmpty());
  }

  @Test
  void theNearestName() throws Exception {
    assertThat(
            fixed(
                "form F {\n  input income: decimal;\n  require incmoe;\n}\n", "incmoe", "‘income’"))
        .contains("require income;");
  }

  @Test
  void declareTheItem() throws Exception {
    assertThat(fixed("form F {\n  require phone;\n}\n", "phone", "Declare"))
        .contains("input phone");
  }

  @Test
  void removeASuperfluousRule() throws Exception {
    assertThat(
            fixed(
                "form F {\n  input a, b: text;\n  require a;\n  require a if b selected;\n}\n",
                "require a if",
                "Remove"))
        .doesNotContain("if b");
  }

  @Test
  void removeOneOfTheConflictingRules() throws Exception {
    assertThat(fixed(CONFLICT, "bike", "require car"))
        .doesNotContain("require car")
        .contains("exclude");
  }

  @Test
  void addOtherwise() throws Exception {
    assertThat(
            fixed(
                "package P {\n  input n: integer;\n  x = select;\n    when (n > 0) 1;\n  end;\n}\n",
                "select",
                "otherwise"))
        .contains("otherwise");
  }

  @Test
  void suppressHere() throws Exception {
    assertThat(fixed(CONFLICT, "bike", "never-selected"))
        .contains("// ruleproof: ignore never-selected");
  }

  @Test
  void theProblemsViewFixesAClosedFile() throws Exception {
    RulesNature.set(project, true);
    IFile file = file("main.rules", CONFLICT);
    Ui.eventually(() -> assertThat(markers(file)).hasSize(1));
    IMarker marker = file.findMarkers(Markers.TYPE, true, 0)[0];

    Ui.run(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));

    Ui.eventually(() -> assertThat(markers(file)).isEmpty());
  }

  /** The text after the fix with these words in its title, which must leave no finding. */
  private String fixed(String text, String at, String title) throws Exception {
    FollowedEditor editor = edit(text);
    caretAt(editor, at);
    perform(editor, ISourceViewer.QUICK_ASSIST);
    pick(title);
    Ui.eventually(() -> assertThat(text(editor)).isNotEqualTo(text));
    awaitProof(editor);
    assertThat(markers(project.getFile("main.rules"))).isEmpty();
    return text(editor);
  }
}
