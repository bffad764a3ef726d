package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** A workbook in a project gets markers, and opens as read-only rule text. */
class WorkbookTest extends EditorCase {
  @Test
  void aMarkerLeadsToItsQuestionInTheText() throws Exception {
    RulesNature.set(project, true);
    IFile workbook = example("household-survey.xlsx");
    Ui.eventually(
        () -> assertThat(markers(workbook)).anyMatch(each -> each.startsWith("never-selected")));
    IMarker marker =
        Arrays.stream(workbook.findMarkers(Markers.TYPE, true, 0))
            .filter(each -> each.getAttribute(Markers.CODE, "").equals("never-selected"))
            .findFirst()
            .orElseThrow();
    assertThat(marker.getAttribute(IMarker.LOCATION, "")).startsWith("survey, row ");

    FollowedEditor editor = Ui.get(() -> (FollowedEditor) IDE.openEditor(Ui.page(), marker));

    String question = marker.getAttribute(Markers.SUBJECT, "");
    Ui.eventually(
        () -> assertThat(editor.viewer().getTextWidget().getSelectionText()).isEqualTo(question));
    Ui.eventually(() -> assertThat(annotated(editor, "warning")).contains(question));
    Ui.screenshot("eclipse-workbook");
  }

  @Test
  void theTextCannotBeChangedAndFollowsTheWorkbook() throws Exception {
    FollowedEditor editor = edit(example("household-survey.xlsx"));
    Ui.eventually(() -> assertThat(text(editor)).contains("input "));
    String before = text(editor);

    type(editor, "input ", "x");
    assertThat(text(editor)).isEqualTo(before);
    assertThat(editor.isDirty()).isFalse();

    file("household-survey.xlsx", "no workbook at all");
    Ui.eventually(() -> assertThat(text(editor)).doesNotContain("input "));
    project.getFile("household-survey.xlsx").delete(true, null);
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isEmpty());
  }

  @Test
  void theOlderFormatOpensToo() throws Exception {
    FollowedEditor editor = edit(example("household-survey-mended.xls"));

    Ui.eventually(() -> assertThat(text(editor)).contains("input "));
  }

  @Test
  void anotherFileOfThatEndingIsLeftAlone() throws Exception {
    IFile other = file("budget.xlsx", "not a survey");
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(markers(other)).isEmpty();
    assertThat(IDE.getContentType(other)).isNull();
  }
}
