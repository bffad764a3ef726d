package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.Ui;

/** A feature model has the editor's features, and keeps its own indentation. */
class UvlEditorTest extends EditorCase {
  private static final String BIKE =
      "features\n\tBike\n\t\toptional\n\t\t\tMotor\n\t\t\tBell\nconstraints\n\tBike => Bell\n";

  private FollowedEditor model(String text) throws Exception {
    return edit(file("bike.uvl", text));
  }

  @Test
  void tabAndEnterIndentAsTheFileDoes() throws Exception {
    for (String step : List.of("\t", "  ", "    ")) {
      String text = BIKE.replace("\t", step);
      FollowedEditor editor = edit(file("bike" + step.length() + ".uvl", text));

      type(editor, "Motor", "Motor\n\tor\nHub");

      assertThat(text(editor))
          .isEqualTo(
              text.replace("Motor", "Motor\n" + step.repeat(4) + "or\n" + step.repeat(5) + "Hub"));
      caretAt(editor, "Bell");
      perform(editor, ITextOperationTarget.SHIFT_RIGHT);
      assertThat(text(editor)).contains("\n" + step.repeat(4) + "Bell");
      perform(editor, ITextOperationTarget.SHIFT_LEFT);
      assertThat(text(editor)).contains("\n" + step.repeat(3) + "Bell");
    }
  }

  @Test
  void aConstraintIsCompleted() throws Exception {
    FollowedEditor editor = model(BIKE + "\tBell => X");
    type(editor, "X", "mo");

    perform(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    pick("Motor");

    Ui.eventually(() -> assertThat(text(editor)).endsWith("Bell => Motor"));
  }

  @Test
  void aHoverExplainsAFindingAndOffersItsFix() throws Exception {
    FollowedEditor editor = model(BIKE);

    StyledText hover = hover(editor, "Bell");
    assertThat(Ui.<String>get(hover::getText)).contains("line 7\tBike => Bell").doesNotContain("`");
    clickLink(hover, "Make ‘Bell’ mandatory");

    Ui.eventually(() -> assertThat(text(editor)).contains("Motor\n\t\tmandatory\n\t\t\tBell\n"));
  }

  @Test
  void aFixThatIsOutOfSightIsShown() throws Exception {
    FollowedEditor editor = model(BIKE.replace("constraints", "\n".repeat(200) + "constraints"));

    clickLink(hover(editor, "Bell"), "Remove ‘Bike => Bell’");

    Ui.eventually(() -> assertThat(editor.viewer().getTopIndex()).isGreaterThan(150));
  }

  @Test
  void aNameLeadsToItsFeatureAndIsRenamedEverywhere() throws Exception {
    FollowedEditor editor = model(BIKE);
    caretAt(editor, "ike =>");

    command("definition");
    Ui.eventually(() -> assertThat(editor.caret()).isEqualTo(BIKE.indexOf("Bike")));
    command("rename");
    Ui.eventually(() -> assertThat(inPopUps(Text.class)).isNotEmpty());
    Ui.run(() -> inPopUps(Text.class).get(0).setText("City bike"));
    press("OK");

    Ui.eventually(() -> assertThat(inPopUps(Shell.class)).isEmpty());
    assertThat(text(editor)).isEqualTo(BIKE.replace("Bike", "\"City bike\""));
  }

  @Test
  void theOutlineKeepsItsOpenRowsThroughAnEdit() throws Exception {
    FollowedEditor editor = model(BIKE.replace("Motor\n", "Motor\n\t\t\t\tor\n\t\t\t\t\tHub\n"));
    Tree tree = Ui.get(() -> Ui.widgets(view(IPageLayout.ID_OUTLINE), Tree.class).get(0));
    Ui.eventually(
        () -> assertThat(tree.getItem(0).getItem(0).getText()).isEqualTo("Motor: optional"));
    Ui.run(() -> tree.getItem(0).getItem(0).setExpanded(true));

    type(editor, "Hub", "Wheel");

    Ui.eventually(
        () -> {
          TreeItem motor = tree.getItem(0).getItem(0);
          assertThat(motor.getItem(0).getText()).isEqualTo("Wheel: or");
          assertThat(motor.getExpanded()).isTrue();
        });
  }
}
