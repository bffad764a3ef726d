package org.ruleproof.workbench.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.workbench.OpenWorkbook;
import org.ruleproof.workbench.Ui;

/** A workbook in a project gets markers, and opens as its sheets. */
class WorkbookTest extends EditorCase {
  private static final String SURVEY = "household-survey.xlsx";

  @Test
  void aMarkerLeadsToItsCell() throws Exception {
    RulesNature.set(project, true);
    IFile workbook = example(SURVEY);
    Ui.eventually(() -> assertThat(markers(workbook)).contains("dead-end children"));
    IMarker marker =
        Arrays.stream(workbook.findMarkers(Markers.TYPE, true, 0))
            .filter(each -> each.getAttribute(Markers.CODE, "").equals("dead-end"))
            .findFirst()
            .orElseThrow();
    assertThat(marker.getAttribute(IMarker.LOCATION, "")).startsWith("survey, row 8");

    OpenWorkbook open = OpenWorkbook.in(Ui.get(() -> IDE.openEditor(Ui.page(), marker)));

    open.awaitCell("survey E8");
    assertThat(Ui.get(() -> open.grid().locate(new Cell("survey", 6, 4, "")))).isPresent();
    assertThat(Ui.get(open::tabs)).containsExactly("survey (4)", "choices", "settings");
    assertThat(open.editor().isDirty()).isFalse();
  }

  @Test
  void aFindingCitesCellsAndStaysWhileTheyAreVisited() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example(SURVEY));

    Ui.command(IWorkbenchCommandConstants.NAVIGATE_PREVIOUS);
    open.awaitCell("survey D12");
    Ui.command(IWorkbenchCommandConstants.NAVIGATE_NEXT);
    open.awaitCell("survey E8");
    Ui.command(IWorkbenchCommandConstants.NAVIGATE_NEXT);
    open.awaitCell("survey D11");

    StyledText details = Ui.get(open::details);
    assertThat(Ui.get(() -> details.getText()))
        .contains("${at_school} = 'No'", "can never be asked", "did you mean")
        .doesNotContain("`", "line ");
    assertThat(Ui.get(() -> open.grid().cited()))
        .map(OpenWorkbook::address)
        .containsExactlyInAnyOrder("survey A10", "survey D11");
    open.press(SWT.HOME, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
    Ui.screenshot("eclipse-workbook");

    clickLink(details, "survey, row 10");
    open.awaitCell("survey A10");
    assertThat(Ui.get(() -> details.getText())).contains("select_one yes_no", "can never be asked");
    open.press(SWT.ARROW_UP);
    assertThat(Ui.get(() -> details.getText())).doesNotContain("can never be asked");
    assertThat(Ui.get(() -> open.grid().cited())).isEmpty();
  }

  @Test
  void anExampleOpensInTryIt() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example(SURVEY));
    open.select(8, 5);

    clickLink(Ui.get(open::details), "Try it");

    Ui.eventually(
        () ->
            assertThat(Ui.widgets(view(Plugin.TRY_IT), Text.class))
                .extracting(field -> field.getText())
                .contains("1"));
  }

  @Test
  void pointingAtACellShowsItsFindings() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example(SURVEY));
    open.select(11, 1);

    Ui.run(
        () -> {
          Rectangle box = open.grid().locate(new Cell("survey", 12, 4, "")).orElseThrow();
          Event pointing = new Event();
          pointing.x = box.x + 8;
          pointing.y = box.y + 8;
          open.grid().getDisplay().setCursorLocation(open.grid().toDisplay(pointing.x, pointing.y));
          open.grid().notifyListeners(SWT.MouseHover, pointing);
        });

    Ui.eventually(() -> assertThat(inPopUps(StyledText.class)).hasSize(1));
    clickLink(Ui.get(() -> inPopUps(StyledText.class).get(0)), "survey, row 9");
    open.awaitCell("survey H9");
    Ui.run(() -> Display.getCurrent().setCursorLocation(0, 0));
  }

  @Test
  void theKeysMoveFindCopyAndFollowNames() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example(SURVEY));

    Ui.eventually(() -> assertThat(open.grid().isFocusControl()).isTrue());
    open.press(SWT.MOD1 | SWT.END, SWT.ARROW_DOWN, SWT.ARROW_UP, SWT.ARROW_RIGHT);
    open.press(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
    open.press(SWT.MOD1 | SWT.ARROW_UP);
    assertThat(Ui.get(() -> open.grid().locate(new Cell("survey", 2, 4, "")))).isPresent();
    open.press(SWT.MOD1 | SWT.ARROW_DOWN, SWT.ARROW_UP);
    open.awaitCell("survey D12");
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    assertThat(Ui.get(WorkbookTest::clipboard)).isEqualTo("${adults} = 0");
    command("definition");
    open.awaitCell("survey B9");
    Ui.command(IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY);
    open.awaitCell("survey D12");
    open.press(SWT.ARROW_UP, SWT.ARROW_UP, SWT.HOME);
    command("definition");
    open.awaitCell("choices A2");

    Ui.command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
    Ui.run(() -> open.widget(Text.class).setText("PROTECTION"));
    open.awaitCell("survey C12");
    Ui.run(() -> open.widget(Text.class).setText("no such words"));
    Ui.eventually(() -> assertThat(open.widget(Label.class).getText()).isEqualTo("Not found"));
  }

  @Test
  void theOutlineLeadsToARow() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example(SURVEY));
    Tree tree = Ui.get(() -> Ui.widgets(view(IPageLayout.ID_OUTLINE), Tree.class).get(0));
    Ui.eventually(
        () ->
            assertThat(tree.getItems())
                .extracting(item -> item.getText())
                .containsExactly("consent", "household"));

    Event choice = new Event();
    choice.item = Ui.get(() -> tree.getItem(1).getItem(2));
    Ui.run(() -> tree.notifyListeners(SWT.DefaultSelection, choice));

    open.awaitCell("survey B6");
  }

  @Test
  void itFollowsASaveOfWhichTheWorkspaceHearsNothing() throws Exception {
    IFile workbook = example(SURVEY);
    Path mended = example("household-survey-mended.xls").getLocation().toPath();
    OpenWorkbook open = OpenWorkbook.of(workbook);
    Ui.eventually(() -> assertThat(markers(workbook)).contains("never-selected why_not"));
    open.select(11, 4);
    open.select(8, 6);
    Cell cell = Ui.get(() -> open.grid().current());
    int top = Ui.get(() -> open.grid().locate(cell).orElseThrow().y);

    Files.move(mended, workbook.getLocation().toPath(), StandardCopyOption.REPLACE_EXISTING);

    Ui.eventually(
        () -> assertThat(open.details().getText()).contains("Too many.", "Nothing was found"));
    open.awaitCell("survey F8");
    assertThat(Ui.get(() -> open.grid().locate(cell).orElseThrow().y)).isEqualTo(top);
    assertThat(Ui.get(open::tabs)).startsWith("survey");
    assertThat(markers(workbook)).isEmpty();
  }

  @Test
  void oneOutsideTheWorkspaceSaysWhenItIsDamagedOrGone(@TempDir Path folder) throws Exception {
    byte[] whole = example(SURVEY).readAllBytes();
    Path file = Files.write(folder.resolve("R&D.xlsx"), whole);
    Span cell = Source.ofCell(file.toString(), new Cell("choices", 4, 3, ""), "").whole();
    Ui.run(() -> WorkspaceFiles.reveal(Ui.page(), cell));
    OpenWorkbook open = OpenWorkbook.in(Ui.get(() -> Ui.page().getActiveEditor()));
    open.awaitCell("choices C4");

    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    Ui.eventually(
        () -> assertThat(open.widget(Label.class).getText()).contains("R&&D.xlsx", "damaged"));
    Files.delete(file);
    Ui.eventually(
        () -> assertThat(open.widget(Label.class).getText()).contains("has been deleted"));
    Files.write(file, whole);

    open.awaitCell("choices C4");
    Ui.eventually(() -> assertThat(open.tabs()).startsWith("survey (4)"));
  }

  @Test
  void itGoesWithARenamedFileAndClosesWithItsProject() throws Exception {
    IFile workbook = example(SURVEY);
    OpenWorkbook open = OpenWorkbook.of(workbook);
    open.select(6, 2);
    IFile renamed = project.getFile("census.xlsx");

    workbook.move(renamed.getFullPath(), true, null);

    Ui.eventually(
        () ->
            assertThat(open.editor().current().map(Snapshot::file))
                .contains(renamed.getLocation().toPath()));
    assertThat(open.editor().getTitle()).isEqualTo("census.xlsx");
    open.awaitCell("survey B6");
    project.close(null);
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isEmpty());
  }

  /** Eclipse hands a describer its content 8 KB at a time. */
  @Test
  void aLargeWorkbookOpensAsItsSheets() throws Exception {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    IFile large = file("large.xlsx", repacked(example(SURVEY), "survey", noise));
    assertThat(Ui.get(OpenWorkbook.of(large)::tabs)).startsWith("survey (4)");
  }

  @Test
  void anOpenWorkbookHasMarkersInAnyProject() throws Exception {
    IFile workbook = example(SURVEY);
    OpenWorkbook.of(workbook);
    Ui.eventually(() -> assertThat(markers(workbook)).contains("never-selected why_not"));

    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.eventually(() -> assertThat(markers(workbook)).isEmpty());
  }

  @Test
  void theOlderFormatOpensToo() throws Exception {
    OpenWorkbook open = OpenWorkbook.of(example("household-survey-mended.xls"));
    assertThat(Ui.get(open::tabs)).containsExactly("survey", "choices", "settings");
  }

  @Test
  void aWorkbookWithNoSurveyIsLeftAlone() throws Exception {
    IFile other = file("budget.xlsx", repacked(example(SURVEY), "costs", new byte[0]));
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(markers(other)).isEmpty();
    assertThat(IDE.getContentType(other)).isNull();
  }

  @Test
  void aWorkbookThatCannotBeReadIsMarkedWithTheCause() throws Exception {
    byte[] whole = example(SURVEY).readAllBytes();
    IFile cut = file(SURVEY, Arrays.copyOf(whole, whole.length / 2));
    IFile text = file("budget.xls", "no workbook at all");
    RulesNature.set(project, true);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(onlyMessage(cut))
        .startsWith("cannot read the file: the workbook is damaged or cut short");
    assertThat(onlyMessage(text))
        .startsWith("cannot read the file: the file is not an Excel workbook");
    OpenWorkbook open = OpenWorkbook.of(cut);
    assertThat(Ui.get(() -> open.widget(Label.class).getText())).contains("damaged or cut short");
    Ui.screenshot("damaged-workbook");

    file(SURVEY, whole);
    Ui.eventually(() -> assertThat(markers(cut)).isNotEmpty().doesNotContain("syntax"));
  }

  private static Object clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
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
