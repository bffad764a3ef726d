package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.presentation.TextAnnotations;
import org.ruleproof.workbench.Ui;

/** Finding one's way, and renaming, within a file and across imports. */
class NavigationTest extends EditorCase {
  private static final String BASE =
      "package Base {\n  // What one costs.\n  input price: decimal;\n}\n";
  private static final String TOP =
      "import \"base.rules\";\npackage Top extends Base {\n  total = price + price;\n}\n";

  private IFile base;
  private FollowedEditor top;

  @BeforeEach
  void openImporter() throws Exception {
    base = file("base.rules", BASE);
    top = edit(TOP);
    caretAt(top, "price");
  }

  @Test
  void goToDefinitionOpensTheImportedFile() throws Exception {
    command("definition");

    Ui.eventually(
        () -> {
          FollowedEditor active = (FollowedEditor) Ui.page().getActiveEditor();
          assertThat(active.getTitle()).isEqualTo("base.rules");
          assertThat(active.caret()).isEqualTo(BASE.indexOf("price"));
        });
  }

  @Test
  void theHoverGivesTypeAndComment() throws Exception {
    assertThat(Ui.<String>get(hover(top, "price")::getText))
        .contains("price: decimal", "What one costs.");
  }

  @Test
  void occurrencesAreMarked() throws Exception {
    Ui.eventually(
        () ->
            assertThat(annotated(top, TextAnnotations.OCCURRENCE))
                .containsExactly("price", "price"));
  }

  @Test
  void referencesAreListedInTheSearchView() throws Exception {
    command("references");

    Ui.eventually(
        () ->
            assertThat(Ui.widgets(view(NewSearchUI.SEARCH_VIEW_ID), Table.class))
                .filteredOn(Table::isVisible)
                .flatExtracting(
                    table -> Arrays.stream(table.getItems()).map(TableItem::getText).toList())
                .containsExactly(
                    "base.rules:3:  input price: decimal;",
                    "main.rules:3:  total = price + price;",
                    "main.rules:3:  total = price + price;"));
  }

  @Test
  void renameReachesClosedFilesAndCanBeUndone() throws Exception {
    rename("unit-price");
    Ui.eventually(() -> assertThat(base.readString()).contains("input unit-price:"));
    Ui.eventually(() -> assertThat(text(top)).contains("unit-price + unit-price"));
    Ui.eventually(() -> assertThat(inPopUps(Shell.class)).isEmpty());

    Display.getDefault().asyncExec(() -> top.getAction(ITextEditorActionConstants.UNDO).run());
    press("OK");

    Ui.eventually(() -> assertThat(base.readString()).isEqualTo(BASE));
    Ui.eventually(() -> assertThat(text(top)).isEqualTo(TOP));
  }

  @Test
  void renameRefusesANameThatIsTaken() throws Exception {
    rename("total");

    Ui.eventually(
        () ->
            assertThat(inPopUps(Label.class))
                .anyMatch(label -> label.getText().startsWith("That would be an error")));
    press("Cancel");
    Ui.eventually(() -> assertThat(inPopUps(Shell.class)).isEmpty());
    assertThat(text(top)).isEqualTo(TOP);
  }

  private static void rename(String name) throws Exception {
    command("rename");
    Ui.eventually(
        () -> assertThat(inPopUps(Text.class)).extracting(Text::getText).contains("price"));
    Ui.run(() -> inPopUps(Text.class).get(0).setText(name));
    press("OK");
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() throws Exception {
    type(top, "total", "sum-due");

    Ui.eventually(
        () -> {
          Tree tree =
              Ui.widgets(view(IPageLayout.ID_OUTLINE), Tree.class).stream()
                  .filter(Tree::isVisible)
                  .findFirst()
                  .orElseThrow(AssertionError::new);
          TreeItem row = tree.getItem(0).getItem(0);
          assertThat(row.getText()).startsWith("sum-due");
          Event click = new Event();
          click.x = row.getBounds().x + 5;
          click.y = row.getBounds().y + 5;
          tree.notifyListeners(SWT.MouseUp, click);
          assertThat(top.viewer().getTextWidget().getSelectionText()).isEqualTo("sum-due");
        });
  }

  @Test
  void minimisingTheOutlineLeavesTheCaretAlone() throws Exception {
    IViewReference outline = Ui.get(() -> Ui.page().findViewReference(IPageLayout.ID_OUTLINE));

    Ui.run(() -> Ui.page().activate(outline.getPart(true)));
    Ui.run(() -> Ui.page().setPartState(outline, IWorkbenchPage.STATE_MINIMIZED));
    Ui.run(() -> Ui.page().setPartState(outline, IWorkbenchPage.STATE_RESTORED));

    assertThat(Ui.<Integer>get(top::caret)).isEqualTo(TOP.indexOf("price"));
  }

  @Test
  void theQuickOutlineGoesToADeclaration() throws Exception {
    command("outline");
    pick("total");

    Ui.eventually(() -> assertThat(top.caret()).isEqualTo(TOP.indexOf("total")));
  }
}
