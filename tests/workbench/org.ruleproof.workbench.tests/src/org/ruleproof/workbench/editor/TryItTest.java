package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** Filling in a form or a package beside its text. */
class TryItTest extends EditorCase {
  private static final String PLANS =
      """
      form Plans {
        input age: integer in 0..120;
        input guardian: text shown if age < 18;
        menu plan { basic, senior }
        require age >= 65 if senior selected message "Seniors are 65 & over";
        let months be age * 12;
      }
      """;

  private static final String MOTOR =
      """
      form Motor "Car insurance" {
        section you "About you" {
          input start "Start of the cover": date in date("2027-01-01")..;
          input age "Your age": integer in 17..99;
          menu plan "Plan" { basic, gold }
          allow only 1 option from plan;
          require start, age, plan;
          require age >= 25 if gold selected;
        }
        repeat drivers "Other drivers" in 0..4 {
          input years "Years of driving": integer in 0..80;
          require years;
        }
        let experience be sum([d.years for d in drivers]);
      }
      """;

  static <T> List<T> widgets(Class<T> type) throws PartInitException {
    return Ui.widgets(view(Plugin.TRY_IT), type).stream()
        .filter(widget -> ((Control) widget).isVisible())
        .toList();
  }

  static Optional<Control> field(String name) throws PartInitException {
    return widgets(Control.class).stream()
        .filter(control -> name.equals(control.getData()))
        .findFirst();
  }

  /** Types an answer; anything but a box is clicked. */
  static void enter(String name, String answer) throws Exception {
    Ui.eventually(
        () -> {
          assertThat(field(name)).as(name).isPresent();
          Control control = field(name).orElseThrow();
          if (control instanceof Text box) {
            box.setText(answer);
            return;
          }
          if (control instanceof Button tick) {
            tick.setSelection(!answer.isEmpty());
          }
          control.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void awaitWords(String words) throws Exception {
    Ui.eventually(
        () ->
            assertThat(widgets(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.contains(words)));
  }

  static void follow(String words) throws Exception {
    Ui.run(
        () ->
            widgets(Link.class).stream()
                .filter(link -> link.getText().contains(words))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  private static void awaitText(String name, String text) throws Exception {
    Ui.eventually(() -> assertThat(field(name).map(box -> ((Text) box).getText())).contains(text));
  }

  @Test
  void itHidesWhatIsNotShownAndComputesValues() throws Exception {
    edit(PLANS);

    awaitWords("Waits for ‘Age’");
    enter("age", "10");
    awaitWords("120");
    Ui.eventually(() -> assertThat(field("guardian")).isPresent());

    enter("age", "30");
    awaitWords("360");
    Ui.eventually(() -> assertThat(field("guardian")).isEmpty());
  }

  @Test
  void itGreysOutWhatHasBecomeImpossibleAndSaysWhy() throws Exception {
    edit(PLANS);

    enter("age", "30");
    Ui.eventually(() -> assertThat(field("plan.senior").map(Control::isEnabled)).contains(false));
    Ui.run(
        () -> {
          Control senior = field("plan.senior").orElseThrow();
          Event pointing = new Event();
          pointing.setBounds(senior.getBounds());
          senior.getParent().notifyListeners(SWT.MouseHover, pointing);
        });
    Ui.eventually(
        () ->
            assertThat(inPopUps(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.startsWith("Seniors are 65 && over")));
    follow("Why?");
    awaitWords("Seniors are 65 && over");
    enter("age", "31");
    awaitWords("‘Age’ is 31");

    enter("age", "70");
    Ui.eventually(() -> assertThat(field("plan.senior").map(Control::isEnabled)).contains(true));
  }

  @Test
  void itSaysWhatIsWrongWithAnAnswer() throws Exception {
    edit(PLANS);

    enter("age", "old");
    awaitWords("Not valid: 1 error");
    enter("age", "30");
    awaitWords("Valid");
    enter("age", "130");
    awaitWords("Enter a whole number from 0 to 120.");
  }

  @Test
  void itFillsSectionsAndKnowsPatterns() throws Exception {
    edit(
        """
        form Motor "Car insurance" {
          section you "About you" {
            input postcode "Postcode" hint "Such as AB1": text;
            input miles "Miles a year": integer in 0.. = 8_000;
            menu extras "Extras" { courtesy-car, local }
            require matches(postcode, "[A-Z]{1,2}[0-9]") message "Enter a postcode.";
            require size(postcode) = 2 if local message "Only for one-letter areas.";
            warn if miles > 40_000 message "Is " ++ text(miles) ++ " right?";
          }
        }
        """);

    awaitWords("Such as AB1");
    enter("postcode", "AB1");
    Ui.eventually(() -> assertThat(field("extras.local").map(Control::isEnabled)).contains(false));
    enter("miles", "45000");
    awaitWords("Is 45000 right?");

    Ui.run(
        () ->
            widgets(Label.class).stream()
                .filter(label -> label.getText().equals("About you"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.MouseUp, new Event()));
    assertThat(Ui.get(() -> field("miles"))).isEmpty();
  }

  @Test
  void entriesAreAddedAndRemovedAndAChoiceIsCleared() throws Exception {
    edit(file("motor.rules", MOTOR));
    enter("start", "2027-03-01");
    enter("age", "22");
    enter("plan.basic", "yes");
    enter("drivers[+]", "");
    enter("drivers[1].years", "300");
    Ui.eventually(() -> assertThat(field("plan.gold").map(Control::isEnabled)).contains(false));
    enter("plan.gold?", "");
    awaitWords("‘Your age’ must be at least 25 if ‘Gold’ is selected.");
    Ui.screenshot("try-it-form");

    enter("plan[x]", "");
    Ui.eventually(
        () ->
            assertThat(field("plan.basic").map(radio -> ((Button) radio).getSelection()))
                .contains(false));
    enter("drivers[1].years", "30");
    enter("drivers[+]", "");
    enter("drivers[2].years", "47");
    awaitWords("77");
    enter("drivers[1][-]", "");
    awaitText("drivers[1].years", "47");
    assertThat(Ui.get(() -> field("drivers[2].years"))).isEmpty();
  }

  @Test
  void aLongFormHasWidgetsOnlyInSightAndKeepsItsPlace() throws Exception {
    edit(
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    "input q%d: integer shown if q1000 not selected or %d > 899;\n".formatted(i, i))
            .collect(
                Collectors.joining(
                    "", "form Long {\n", "input q1000: text;\nrequire q1000;\n}\n")));
    awaitWords("1 answer missing");

    follow("Go to");

    Control last = Ui.get(() -> field("q1000").orElseThrow());
    Point place = Ui.get(() -> last.toDisplay(0, 0));
    assertThat(Ui.get(() -> widgets(Text.class))).hasSizeLessThan(20);
    enter("q1000", "hides 900 questions above");
    awaitWords("Valid");
    assertThat(Ui.get(() -> field("q1000"))).containsSame(last);
    assertThat(Ui.get(() -> last.toDisplay(0, 0))).isEqualTo(place);
  }

  @Test
  void answersOutlastAnEditOfTheRules() throws Exception {
    FollowedEditor editor = edit(PLANS);
    enter("age", "2");

    type(editor, "* 12", "* 52");

    awaitWords("104");

    type(editor, "age * 52", "aeg * 52");
    awaitWords("Waiting until this is fixed");
    awaitText("age", "2");
  }

  @Test
  void answersThatWereClearedCanBeBroughtBack() throws Exception {
    edit(file("main.rules", PLANS));
    enter("age", "70");
    enter("plan.senior", "yes");
    awaitWords("840");

    runTool("Clear");
    awaitWords("Waits for");
    runTool("Bring Back");

    awaitWords("840");
  }

  @Test
  void answersFollowAFileThatIsRenamed() throws Exception {
    IFile file = file("main.rules", PLANS);
    edit(file);
    enter("age", "70");
    awaitText("age", "70");

    file.move(file.getFullPath().removeLastSegments(1).append("other.rules"), true, null);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    awaitWords("Put the caret");
    edit(file.getProject().getFile("other.rules"));

    awaitText("age", "70");
  }

  private static void runTool(String label) throws Exception {
    Ui.run(
        () ->
            Arrays.stream(
                    Ui.page()
                        .findView(Plugin.TRY_IT)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().startsWith(label) && action.isEnabled())
                .findFirst()
                .orElseThrow()
                .run());
  }

  @Test
  void answersAreSavedAsAnExampleThatPasses() throws Exception {
    IFile file = file("main.rules", PLANS);
    FollowedEditor editor = edit(file);
    enter("age", "70");
    enter("plan.senior", "yes");
    awaitWords("840");

    runTool("Save");
    Ui.eventually(() -> assertThat(inPopUps(Text.class)).isNotEmpty());
    Ui.run(() -> inPopUps(Text.class).get(0).setText("a senior"));
    press("OK");

    Ui.eventually(
        () ->
            assertThat(text(editor))
                .contains("example \"a senior\"", "plan.senior;", "expect months = 840;"));
    awaitProof(editor);
    assertThat(Ui.get(() -> editor.current().orElseThrow().findings())).isEmpty();
  }

  @Test
  void aPackageAsksOnlyForWhatItNeeds() throws Exception {
    example("state-tax.csv");
    caretAt(edit(example("sales-tax.rules")), "input article");

    enter("article", "A001");
    enter("quantity", "2");
    awaitWords("47");
    assertThat(Ui.get(() -> field("state"))).isEmpty();

    enter("article", "A002");
    enter("state", "CA");
    awaitWords("381.706");
  }

  @Test
  void aWorkbookIsShownInTheLanguageThatIsChosen() throws Exception {
    IFile workbook =
        file("pma.xlsx", Files.readAllBytes(data("xlsform").resolve("pma-female.xlsx")));
    Ui.run(() -> IDE.openEditor(Ui.page(), workbook));
    awaitWords("Appuyez sur OK pour continuer");

    Ui.run(
        () -> {
          Combo languages = widgets(Combo.class).get(0);
          languages.select(languages.indexOf("English"));
          languages.notifyListeners(SWT.Selection, new Event());
        });

    awaitWords("Press OK to continue");
  }

  @Test
  void oneClickLoadsTheExampleOfAFinding() throws Exception {
    FollowedEditor editor = edit(example("loan.rules"));

    clickLink(hover(editor, "let rate be 6.0"), "Try it");

    awaitText("income", "30000");
  }
}
