package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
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

  static Optional<Control> field(String name) throws PartInitException {
    return Ui.widgets(view(Plugin.TRY_IT), Control.class).stream()
        .filter(control -> name.equals(control.getData()))
        .findFirst();
  }

  static void enter(String name, String answer) throws Exception {
    Ui.eventually(() -> assertThat(field(name)).as(name).isPresent());
    Ui.run(
        () -> {
          Control control = field(name).orElseThrow();
          if (control instanceof Button tick) {
            tick.setSelection(!answer.isEmpty());
            tick.notifyListeners(SWT.Selection, new Event());
          } else {
            ((Text) control).setText(answer);
          }
        });
  }

  static void awaitWords(String words) throws Exception {
    Ui.eventually(
        () ->
            assertThat(Ui.widgets(view(Plugin.TRY_IT), Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.contains(words)));
  }

  @BeforeEach
  void nameFile(TestInfo test) {
    fileName = test.getTestMethod().orElseThrow().getName() + ".rules";
  }

  private String fileName;

  /** The view keeps answers by file, so each test has its own. */
  @Override
  FollowedEditor edit(String text) throws Exception {
    return edit(file(fileName, text));
  }

  @Test
  void itHidesWhatIsNotShownAndComputesValues() throws Exception {
    edit(PLANS);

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
    awaitWords("Seniors are 65 && over");
    Ui.eventually(() -> assertThat(field("plan.senior").map(Control::isEnabled)).contains(false));

    enter("age", "70");
    Ui.eventually(() -> assertThat(field("plan.senior").map(Control::isEnabled)).contains(true));
  }

  @Test
  void itSaysWhatIsWrongWithAnAnswer() throws Exception {
    edit(PLANS);

    enter("age", "old");
    awaitWords("Enter ");
    enter("age", "130");
    awaitWords("0..120");
  }

  @Test
  void itFillsSectionsAndGroupsAndKnowsPatterns() throws Exception {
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
          repeat drivers "Other drivers" in 0..4 {
            input age "Age": integer in 17..99;
          }
          let years be sum([d.age for d in drivers]);
        }
        """);

    awaitWords("Such as AB1");
    enter("postcode", "AB1");
    Ui.eventually(() -> assertThat(field("extras.local").map(Control::isEnabled)).contains(false));
    enter("miles", "45000");
    awaitWords("Is 45000 right?");
    enter("drivers[1]", "true");
    enter("drivers[1].age", "30");
    enter("drivers[2]", "true");
    enter("drivers[2].age", "47");
    awaitWords("77");
  }

  @Test
  void answersOutlastAnEditOfTheRules() throws Exception {
    FollowedEditor editor = edit(PLANS);
    enter("age", "2");

    type(editor, "* 12", "* 52");

    awaitWords("104");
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
  void oneClickLoadsTheExampleOfAFinding() throws Exception {
    FollowedEditor editor = edit(example("loan.rules"));

    clickLink(hover(editor, "let rate be 6.0"), "Try it");

    Ui.eventually(
        () -> assertThat(field("income").map(box -> ((Text) box).getText())).contains("30000"));
  }
}
