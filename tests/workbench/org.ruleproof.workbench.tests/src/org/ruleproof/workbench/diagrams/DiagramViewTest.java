package org.ruleproof.workbench.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.diagrams.DiagramCanvas;
import org.ruleproof.ui.diagrams.DiagramView;
import org.ruleproof.ui.diagrams.Export;
import org.ruleproof.ui.follow.TriedAnswers;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.workbench.OpenWorkbook;
import org.ruleproof.workbench.Ui;
import org.ruleproof.workbench.WorkbenchCase;

class DiagramViewTest extends WorkbenchCase {
  private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Plugin.ID);
  private IViewPart view;
  private DiagramCanvas canvas;

  @BeforeEach
  void showView() throws Exception {
    Ui.run(
        () ->
            PlatformUI.getWorkbench()
                .showPerspective(Plugin.PERSPECTIVE, Ui.page().getWorkbenchWindow()));
    view = Ui.get(() -> Ui.page().showView(DiagramView.ID));
    canvas = Ui.get(() -> Ui.widgets(view.getSite().getShell(), DiagramCanvas.class).get(0));
  }

  @AfterEach
  void hideView() throws Exception {
    preferences.remove(CheckPreferences.key(Limit.SOLVER_TIME));
    Ui.run(() -> Ui.page().hideView(view));
  }

  @Test
  void followsTypingAndKeepsTheLastGoodPicture() throws Exception {
    ITextEditor editor = open(file("f.rules", "form F { input a: text; }"));
    Ui.eventually(() -> assertThat(labels()).containsExactly("a"));

    Ui.run(() -> text(editor).set("form F { input a, b: text; require b if a selected; }"));
    Ui.eventually(() -> assertThat(labels()).containsExactly("a", "b"));

    Ui.run(() -> text(editor).set("form F { input a, b: text; require b if ; }"));
    Ui.eventually(() -> assertThat(status()).contains("last good picture"));
    Ui.run(() -> assertThat(picture().graph().getEdges()).hasSize(1));
  }

  @Test
  void linksTheSelectionBothWays() throws Exception {
    ITextEditor editor = open(example("let-order.rules"));
    caretAt(editor, "t be r");
    Ui.eventually(() -> assertThat(status()).isEqualTo("A change of t recomputes u, v, w."));

    click("x");
    Ui.eventually(() -> assertThat(status()).isEqualTo("A change of x recomputes z, y, u, v, w."));
    Ui.run(
        () ->
            assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset())
                .isEqualTo(text(editor).get().indexOf("x, r: integer")));
  }

  /** The second block keeps the solver busy, so the finding is selected before it has causes. */
  @Test
  void drawsAFindingThatIsSelectedInTheProblemsView() throws Exception {
    String slow =
        "package Cubes { input x, y, z: integer in 1..; ensures x*x*x + y*y*y != z*z*z; }";
    IFile file = file("slow.rules", example("hidden-conflict.rules").readString() + slow);
    preferences.put(CheckPreferences.key(Limit.SOLVER_TIME), "3000");
    open(file);
    Ui.eventually(
        () ->
            assertThat(Graphs.named(picture().graph(), "D").get(0).getAlarm())
                .isEqualTo(Alarm.WARNING));
    int offset = file.readString().indexOf("D, E: text");
    file.createMarker(
        IMarker.PROBLEM,
        Map.of(
            IMarker.CHAR_START,
            offset,
            IMarker.MESSAGE,
            "about D",
            IMarker.SEVERITY,
            IMarker.SEVERITY_WARNING));
    open(file("other.rules", "form Other { input z: text; }"));
    Ui.eventually(() -> assertThat(labels()).containsExactly("z"));
    IViewPart problems = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));

    Ui.eventually(
        () -> {
          TreeViewer rows = (TreeViewer) problems.getSite().getSelectionProvider();
          rows.expandAll();
          List<TreeItem> found =
              Stream.of(rows.getTree().getItems())
                  .flatMap(row -> Stream.concat(Stream.of(row), Stream.of(row.getItems())))
                  .filter(row -> row.getText().equals("about D"))
                  .toList();
          assertThat(found).hasSize(1);
          rows.setSelection(new StructuredSelection(found.get(0).getData()));
        });

    Ui.eventually(() -> assertThat(status()).startsWith("D can never be selected."));
    Ui.eventually(() -> assertThat(labels()).contains("D", "line 8", "line 10", "line 6"));
  }

  @Test
  void triesAnItemOnEachClick() throws Exception {
    open(example("hidden-conflict.rules"));

    click("B");
    Ui.eventually(() -> assertThat(status()).startsWith("With B selected: A must be selected"));
    click("B");
    Ui.eventually(() -> assertThat(status()).startsWith("With B unselected"));
  }

  @Test
  void opensAFormAsAnOverviewAndGoesInToAFindingAndOut() throws Exception {
    String lender = "    input lender ";
    String dead =
        "    input ground-rent \"Ground rent\": Money shown if tenure = rented and buildings;\n";
    open(
        file(
            "home.rules",
            example("home-insurance.rules").readString().replace(lender, dead + lender)));
    Ui.eventually(() -> assertThat(status()).contains("Press F for the finding."));
    Ui.run(() -> assertThat(canvas.zoom()).isGreaterThan(0.9));
    Ui.screenshot("diagram-view-overview");

    click("home", 2);
    Ui.eventually(
        () ->
            assertThat(Ui.widgets(canvas.getParent(), Link.class).get(1).getText())
                .endsWith("</a> › home"));
    click("ground-rent", 2);
    Ui.eventually(
        () ->
            assertThat(labels())
                .containsExactlyInAnyOrder(
                    "ground-rent", "tenure", "insure.buildings", "line 46", "line 60"));
    Ui.screenshot("diagram-view-finding");
    caretAt((ITextEditor) Ui.get(() -> Ui.page().getActiveEditor()), "tenure = rented message");
    Ui.run(() -> assertThat(labels()).contains("line 60"));

    follow(1, "0");

    Ui.eventually(() -> assertThat(labels()).contains("lender"));
  }

  @Test
  void canBeWorkedByKeyboard() throws Exception {
    open(example("bicycle.uvl"));
    Ui.eventually(() -> assertThat(status()).contains("Press F"));

    key(SWT.ARROW_DOWN, (char) 0);
    Ui.eventually(
        () -> assertThat(picture().selectedNode()).map(Node::getLabel).contains("Bicycle"));
    key('f', 'f');
    Ui.eventually(() -> assertThat(picture().graph().getKind()).isEqualTo(GraphKind.FINDING));
    key(SWT.BS, SWT.BS);
    Ui.eventually(() -> assertThat(picture().graph().getKind()).isEqualTo(GraphKind.FEATURES));

    follow(0, "ar");
    Ui.eventually(() -> assertThat(picture().graph().getKind()).isEqualTo(GraphKind.AR));
  }

  @Test
  void drawsAWorkbookFromItsRowsAndFollowsTheGridBothWays() throws Exception {
    OpenWorkbook workbook = OpenWorkbook.of(example("household-survey.xlsx"));
    Ui.eventually(() -> assertThat(status()).contains("Press F"));
    Ui.run(() -> assertThat(picture().graph().getKind()).isEqualTo(GraphKind.FLOW));

    workbook.select(6, 3);
    Ui.eventually(
        () -> assertThat(picture().selectedNode().map(Node::getLabel)).contains("members"));
    click("has_children");
    workbook.awaitCell("survey B7");
    workbook.select(11, 2);

    Ui.eventually(() -> assertThat(labels()).contains("at_school", "row 11"));
  }

  @Test
  void showsTheValuesOfAnExampleAndOfTryIt() throws Exception {
    IFile file =
        file(
            "p.rules",
            "package P { input a: integer; b = 2 * a; example \"two\" { a = 2; expect b = 4; } }");
    caretAt(open(file), "a = 2");
    Ui.eventually(
        () ->
            assertThat(picture().graph().getNodes())
                .map(Node::getValue)
                .containsExactlyInAnyOrder("2", "4"));

    Ui.run(
        () ->
            TriedAnswers.publish(
                new TriedAnswers(file.getLocation().toPath(), "P", Map.of("a", "5"))));

    Ui.eventually(
        () ->
            assertThat(picture().graph().getNodes())
                .map(Node::getValue)
                .containsExactlyInAnyOrder("5", "10"));
  }

  @Test
  void paintsOnDarkPaperWhenTheViewIsDark() throws Exception {
    open(example("hidden-conflict.rules"));
    Ui.eventually(() -> assertThat(labels()).contains("D"));
    Ui.eventually(() -> assertThat(paperBrightness()).isGreaterThan(0.9f));

    Ui.run(() -> canvas.getParent().setBackground(new Color(47, 47, 47)));

    Ui.eventually(() -> assertThat(paperBrightness()).isLessThan(0.2f));
  }

  @Test
  void searchesALargeGraph() throws Exception {
    String inputs =
        IntStream.range(0, 900)
            .mapToObj(i -> "input a" + i + ": integer; let b" + i + " be a" + i + ";")
            .collect(Collectors.joining("\n"));
    open(file("large.rules", "form Large {\n" + inputs + "}"));
    Ui.eventually(() -> assertThat(status()).contains("Double-click a folded box"));

    Ui.run(() -> widget(Text.class).setText("b777"));

    Ui.eventually(() -> assertThat(picture().selectedNode()).map(Node::getLabel).contains("b777"));
  }

  @Test
  void zoomsAndPans() throws Exception {
    open(example("let-order.rules"));
    Ui.eventually(() -> assertThat(labels()).contains("x", "w"));

    Ui.run(
        () -> {
          Point x = locate("x");
          int distance = locate("w").x - x.x;
          for (int turn = 0; turn < 5; turn++) {
            Event wheel = new Event();
            wheel.count = 3;
            wheel.stateMask = SWT.MOD1;
            wheel.x = canvas.getSize().x / 2;
            wheel.y = canvas.getSize().y / 2;
            canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
          }
          assertThat(Math.abs(locate("w").x - locate("x").x)).isGreaterThan(Math.abs(distance));
          x = new Point(20, canvas.getSize().y / 2);
          int before = locate("x").x;

          mouse(SWT.MouseDown, x, 1);
          mouse(SWT.MouseMove, new Point(x.x + 30, x.y), 0);
          mouse(SWT.MouseUp, new Point(x.x + 30, x.y), 1);
          assertThat(locate("x").x - before).isBetween(29, 31);
        });
  }

  @Test
  void exportsWhatIsShown() throws Exception {
    open(example("let-order.rules"));
    Ui.eventually(() -> assertThat(labels()).contains("x"));
    Path file = project.getLocation().toPath().resolve("out.svg");

    Export.write(Ui.get(this::picture), GraphFormat.SVG, file);

    assertThat(file).content().contains(">step 6</text>");
  }

  @Test
  void stepsThroughAFailingTrace() throws Exception {
    ITextEditor editor = open(example("cash-machine.rules"));
    Ui.eventually(() -> assertThat(tokens("Request")).isEqualTo("[70, 60]"));
    caretAt(editor, "sum(Cash)");
    Ui.eventually(() -> assertThat(tokens("Cash")).isEqualTo("[70, 60]"));

    press("Back");
    Ui.eventually(
        () ->
            assertThat(status())
                .startsWith("Step 3 of 4: Teller reads Request = 60, Balance = 100."));
    Ui.run(
        () ->
            assertThat(Graphs.named(picture().graph(), "Teller").get(0).getState())
                .isEqualTo(State.WORKING));
    press("Step");
    Ui.eventually(() -> assertThat(status()).startsWith("Step 4 of 4"));
    press("Start");
    Ui.eventually(() -> assertThat(tokens("Request")).isEqualTo("[70, 60]"));
    click("Teller");
    Ui.eventually(() -> assertThat(tokens("Request")).isEqualTo("[60]"));
  }

  private Picture picture() {
    assertThat(canvas.picture()).isPresent();
    return canvas.picture().get();
  }

  private List<String> labels() {
    return picture().graph().getNodes().stream().map(Node::getLabel).toList();
  }

  private String tokens(String flow) {
    return picture().graph().getEdges().stream()
        .filter(edge -> edge.getLabel().equals(flow))
        .map(Edge::getDetail)
        .collect(Collectors.joining());
  }

  private String status() {
    return widget(Label.class).getText();
  }

  private <T> T widget(Class<T> type) {
    return Ui.widgets(canvas.getParent(), type).get(0);
  }

  private void press(String button) throws Exception {
    Ui.run(
        () ->
            Ui.widgets(canvas.getParent(), Button.class).stream()
                .filter(each -> each.getText().equals(button))
                .forEach(each -> each.notifyListeners(SWT.Selection, new Event())));
  }

  /** The first row of links is that of the kinds, and the second the breadcrumb. */
  private void follow(int row, String target) throws Exception {
    Event event = new Event();
    event.text = target;
    Ui.run(
        () ->
            Ui.widgets(canvas.getParent(), Link.class)
                .get(row)
                .notifyListeners(SWT.Selection, event));
  }

  private void key(int code, char character) throws Exception {
    Event event = new Event();
    event.keyCode = code;
    event.character = character;
    Ui.run(() -> canvas.notifyListeners(SWT.KeyDown, event));
  }

  private float paperBrightness() {
    Image image = new Image(canvas.getDisplay(), 4, 4);
    GC gc = new GC(image);
    try {
      Event paint = new Event();
      paint.gc = gc;
      canvas.notifyListeners(SWT.Paint, paint);
      ImageData pixels = image.getImageData();
      return pixels.palette.getRGB(pixels.getPixel(1, 1)).getHSB()[2];
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private Point locate(String label) {
    return canvas.locate(Graphs.named(picture().graph(), label).get(0));
  }

  private void click(String label) throws Exception {
    click(label, 1);
  }

  private void click(String label, int times) throws Exception {
    Ui.eventually(() -> assertThat(labels()).contains(label));
    Ui.run(
        () -> {
          Point at = locate(label);
          for (int count = 1; count <= times; count++) {
            mouse(SWT.MouseDown, at, count);
            mouse(SWT.MouseUp, at, count);
          }
        });
  }

  private void mouse(int type, Point at, int count) {
    Event event = new Event();
    event.button = 1;
    event.x = at.x;
    event.y = at.y;
    event.count = count;
    canvas.notifyListeners(type, event);
  }

  private static void caretAt(ITextEditor editor, String words) throws Exception {
    Ui.run(() -> editor.selectAndReveal(text(editor).get().indexOf(words), 0));
  }

  private static IDocument text(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }
}
