package org.ruleproof.workbench.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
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

  /** Eclipse hands a describer its content 8 KB at a time. */
  @Test
  void aLargeWorkbookOpensAsRules() throws Exception {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    IFile large = file("large.xlsx", repacked(example("household-survey.xlsx"), "survey", noise));
    FollowedEditor editor = edit(large);
    assertThat(text(editor)).contains("input ");
  }

  @Test
  void anOpenWorkbookHasMarkersInAnyProject() throws Exception {
    IFile workbook = example("household-survey.xlsx");
    FollowedEditor editor = edit(workbook);
    Ui.eventually(() -> assertThat(markers(workbook)).contains("never-selected why_not"));
    String hover = Ui.get(hover(editor, "why_not")::getText);
    assertThat(hover).contains("survey, row 11: ", "can never be asked", "survey, row 10");
    Ui.screenshot("workbook-hover");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.eventually(() -> assertThat(markers(workbook)).isEmpty());
  }

  @Test
  void theOlderFormatOpensToo() throws Exception {
    FollowedEditor editor = edit(example("household-survey-mended.xls"));

    Ui.eventually(() -> assertThat(text(editor)).contains("input "));
  }

  @Test
  void aWorkbookWithNoSurveyIsLeftAlone() throws Exception {
    IFile other =
        file("budget.xlsx", repacked(example("household-survey.xlsx"), "costs", new byte[0]));
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(markers(other)).isEmpty();
    assertThat(IDE.getContentType(other)).isNull();
  }

  @Test
  void aWorkbookThatCannotBeReadIsMarkedWithTheCause() throws Exception {
    byte[] whole = example("household-survey.xlsx").readAllBytes();
    IFile cut = file("household-survey.xlsx", Arrays.copyOf(whole, whole.length / 2));
    IFile text = file("budget.xls", "no workbook at all");
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(onlyMessage(cut))
        .startsWith("cannot read the file: the workbook is damaged or cut short");
    assertThat(onlyMessage(text))
        .startsWith("cannot read the file: the file is not an Excel workbook");
    Ui.screenshot("damaged-workbook");

    file("household-survey.xlsx", whole);
    Ui.eventually(() -> assertThat(markers(cut)).isNotEmpty().doesNotContain("syntax"));
  }

  private static String onlyMessage(IFile file) throws Exception {
    assertThat(markers(file)).containsExactly("syntax");
    return file.findMarkers(Markers.TYPE, true, 0)[0].getAttribute(IMarker.MESSAGE, "");
  }

  /** The workbook with another name for its survey sheet, and a picture in it. */
  private static byte[] repacked(IFile workbook, String sheet, byte[] picture) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(workbook.getContents());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            new String(in.readAllBytes(), ISO_8859_1)
                .replace("name=\"survey\"", "name=\"" + sheet + "\"")
                .getBytes(ISO_8859_1));
      }
      out.putNextEntry(new ZipEntry("xl/media/picture.xml"));
      out.write(picture);
    }
    return bytes.toByteArray();
  }
}
