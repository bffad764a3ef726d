package org.ruleproof.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IContextProvider;
import org.eclipse.help.IHelpResource;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** F1 opens the manual where it tells of what is at hand, and the cheat sheet keeps its word. */
class HelpTest extends EditorCase {
  private static final String HELP = "org.eclipse.help.ui.HelpView";
  private static final String CHEAT_SHEET = "org.eclipse.ui.cheatsheets.views.CheatSheetView";
  private static final String DOCS = "/org.ruleproof.help/docs/";

  @AfterEach
  void closeViews() throws Exception {
    Ui.run(
        () -> List.of(HELP, CHEAT_SHEET).forEach(id -> Ui.page().hideView(Ui.page().findView(id))));
  }

  @Test
  void f1OnAFindingShowsTheEntryOfItsCode() throws Exception {
    FollowedEditor editor = edit(CONFLICT);
    caretAt(editor, "bike");
    awaitTopic(editor, "codes.html#never-selected");

    Ui.command("org.ruleproof.help.key");

    awaitEntry("never-selected");
  }

  @Test
  void f1InTheProblemsViewShowsItToo() throws Exception {
    edit("form F { require unknown; }");
    IWorkbenchPart problems = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    TreeViewer rows = (TreeViewer) problems.getSite().getSelectionProvider();
    Ui.eventually(
        () -> {
          rows.expandAll();
          assertThat(rows.getTree().getItems()).hasSize(1);
          TreeItem top = rows.getTree().getItem(0);
          TreeItem row = top.getItemCount() > 0 ? top.getItem(0) : top;
          assertThat(row.getText()).contains("‘unknown’");
          rows.getTree().setSelection(row);
        });

    Ui.command("org.ruleproof.help.key");

    awaitEntry("unknown-name");
  }

  @Test
  void f1InAWorkbookIsAboutTheFindingOfItsRow() throws Exception {
    IFile workbook = example("household-survey.xlsx");
    IWorkbenchPart editor = Ui.get(() -> IDE.openEditor(Ui.page(), workbook));
    awaitTopic(editor, "xlsform.html");
    Ui.eventually(() -> assertThat(markers(workbook)).contains("dead-end children"));
    IMarker marker =
        Stream.of(workbook.findMarkers(Markers.TYPE, true, 0))
            .filter(each -> each.getAttribute(Markers.CODE, "").equals("dead-end"))
            .findFirst()
            .orElseThrow();
    Ui.run(() -> IDE.openEditor(Ui.page(), marker));
    awaitTopic(editor, "codes.html#dead-end");

    Ui.command("org.ruleproof.help.key");

    awaitEntry("dead-end");
  }

  @Test
  void theOneProblemOfManyInfosHasTheirHelp() throws Exception {
    IFile file =
        file("main.rules", "form F { input a: text; %s}".formatted("require a; ".repeat(9)));
    edit(file);

    IMarker[] problems = file.findMarkers(IMarker.PROBLEM, true, 0);

    assertThat(problems).hasSize(1);
    assertThat(IDE.getMarkerHelpRegistry().getHelp(problems[0]))
        .isEqualTo("org.ruleproof.help.superfluous-rule");
  }

  @Test
  void everyCodeHasItsPlaceInTheManual() throws Exception {
    String page = new String(HelpSystem.getHelpContent(DOCS + "codes.html").readAllBytes(), UTF_8);
    for (Code code : Code.values()) {
      assertThat(HelpSystem.getContext("org.ruleproof.help." + code.id()).getRelatedTopics())
          .singleElement()
          .matches(topic -> topic.getHref().equals(DOCS + "codes.html#" + code.id()));
      assertThat(page).contains(" id=\"" + code.id() + "\"");
    }
  }

  @Test
  void elsewhereF1IsAboutTheBlockTheFormatOrTheView() throws Exception {
    FollowedEditor editor = edit(CONFLICT + "package P { x = 1; }");
    awaitTopic(editor, "forms.html");
    caretAt(editor, "x = 1");
    awaitTopic(editor, "packages.html");

    awaitTopic(edit(example("bicycle.uvl")), "feature-models.html");
    awaitTopic(Ui.get(() -> Ui.page().showView(Plugin.TRY_IT)), "try-it.html");
  }

  /** The window's pages need Jasper, and the search Lucene. */
  @Test
  void theHelpWindowOpensAndSearchesTheManual() throws Exception {
    URL page = Ui.get(() -> PlatformUI.getWorkbench().getHelpSystem().resolve(DOCS, true));

    assertThat(fetch(new URL(page, "/help/advanced/search.jsp")))
        .contains("searchWord")
        .doesNotContain("<%");
    assertThat(fetch(new URL(page, "/help/search?phrase=livelock"))).contains(DOCS + "codes.html");
  }

  @Test
  void theCheatSheetLeadsThroughItsFaultToAProvedForm() throws Exception {
    IFile file = project.getWorkspace().getRoot().getProject("first-form").getFile("booking.rules");
    Ui.command("org.ruleproof.help.firstForm");
    click("Click to Begin");

    click("Click to perform");
    FollowedEditor editor = Ui.get(() -> (FollowedEditor) Ui.page().getActiveEditor());
    awaitProof(editor);
    assertThat(text(editor)).contains("form Booking");
    assertThat(markers(file)).isEmpty();

    click("Click to perform");
    awaitProof(editor);
    assertThat(markers(file)).containsExactly("never-selected course.robotics");
    assertThat(editor.current().orElseThrow().findings().get(0).because()).hasSize(3);
    awaitTopic(editor, "codes.html#never-selected");

    click("Click when complete");
    click("Click to perform");
    awaitProof(editor);
    assertThat(text(editor)).contains("require age >= 14 if robotics");
    assertThat(markers(file)).isEmpty();
    assertThat(editor.isDirty()).isFalse();

    click("Click to perform");
    assertThat(Ui.<String>get(() -> Ui.page().getActivePart().getSite().getId()))
        .isEqualTo(Plugin.TRY_IT);
  }

  private static String fetch(URL address) throws Exception {
    try (InputStream in = address.openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void awaitTopic(IWorkbenchPart part, String place) throws Exception {
    Ui.eventually(
        () ->
            assertThat(part.getAdapter(IContextProvider.class).getContext(part).getRelatedTopics())
                .extracting(IHelpResource::getHref)
                .containsExactly(DOCS + place));
  }

  /** Waits until the Help view's browser stands at that heading. */
  private static void awaitEntry(String code) throws Exception {
    String script = "return document.querySelector(':target')?.textContent ?? ''";
    Ui.eventually(
        () ->
            assertThat(Ui.widgets(view(HELP), Browser.class))
                .anyMatch(browser -> code.equals(browser.evaluate(script))));
  }

  /** Clicks a link of the step that the cheat sheet has open. */
  private static void click(String label) throws Exception {
    Ui.eventually(() -> assertThat(link(label)).as(label).isPresent());
    Event enter = new Event();
    enter.character = SWT.CR;
    Ui.run(() -> link(label).orElseThrow().notifyListeners(SWT.KeyDown, enter));
  }

  private static Optional<ImageHyperlink> link(String label) throws Exception {
    return Ui.widgets(view(CHEAT_SHEET), ImageHyperlink.class).stream()
        .filter(link -> link.isVisible() && label.equals(link.getText()))
        .findFirst();
  }
}
