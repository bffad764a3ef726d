package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.workbench.Ui;
import org.ruleproof.workbench.WorkbenchCase;

/** What the editor's tests do again and again. */
abstract class EditorCase extends WorkbenchCase {
  static final String CONFLICT =
      """
      form Trip {
        input car, bike: text;
        require car;
        exclude bike if car selected;
      }
      """;

  /** Opens a file, and waits until it has been proved. */
  static FollowedEditor edit(IFile file) throws Exception {
    FollowedEditor editor = (FollowedEditor) open(file);
    awaitProof(editor);
    return editor;
  }

  FollowedEditor edit(String text) throws Exception {
    return edit(file("main.rules", text));
  }

  static void awaitProof(FollowedEditor editor) throws Exception {
    Ui.eventually(() -> assertThat(editor.current().map(Snapshot::proved)).contains(true));
  }

  static String text(FollowedEditor editor) {
    return editor.viewer().getDocument().get();
  }

  static int offset(FollowedEditor editor, String words) {
    assertThat(text(editor)).contains(words);
    return text(editor).indexOf(words);
  }

  /** Puts the caret at the start of the first such words. */
  static void caretAt(FollowedEditor editor, String words) throws Exception {
    Ui.run(() -> editor.selectAndReveal(offset(editor, words), 0));
  }

  /** Types over the first such words, through the widget, so that indenting has its say. */
  static void type(FollowedEditor editor, String over, String typed) throws Exception {
    Ui.run(() -> editor.selectAndReveal(offset(editor, over), over.length()));
    type(editor, typed);
  }

  static void type(FollowedEditor editor, String typed) throws Exception {
    Ui.run(
        () -> {
          StyledText widget = editor.viewer().getTextWidget();
          for (int i = 0; i < typed.length(); i++) {
            char character = typed.charAt(i);
            Event key = new Event();
            key.character = character == '\n' ? SWT.CR : character;
            key.keyCode = key.character;
            key.doit = true;
            widget.notifyListeners(SWT.KeyDown, key);
          }
        });
  }

  static void perform(FollowedEditor editor, int operation) throws Exception {
    Ui.run(() -> editor.viewer().getTextOperationTarget().doOperation(operation));
  }

  /** Runs one of the editor's commands, and does not wait for a dialog that it opens. */
  static void command(String name) {
    Display.getDefault()
        .asyncExec(
            () ->
                SafeRunner.run(
                    () -> {
                      Ui.page()
                          .getActiveEditor()
                          .getSite()
                          .getService(IHandlerService.class)
                          .executeCommand(Plugin.ID + ".commands." + name, null);
                    }));
  }

  /** Each marker as "code subject". */
  static List<String> markers(IFile file) throws CoreException {
    return Arrays.stream(file.findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO))
        .map(
            marker ->
                (marker.getAttribute(Markers.CODE, "")
                        + " "
                        + marker.getAttribute(Markers.SUBJECT, ""))
                    .strip())
        .toList();
  }

  /** The text under each annotation of a type. */
  static List<String> annotated(FollowedEditor editor, String type) {
    IAnnotationModel model = editor.viewer().getAnnotationModel();
    List<String> found = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (annotation.getType().endsWith(type) && at != null) {
                found.add(text(editor).substring(at.offset, at.offset + at.length));
              }
            });
    return found;
  }

  /** The widgets of a type in the dialogs and pop-ups that are showing. */
  static <T> List<T> inPopUps(Class<T> type) {
    return Arrays.stream(Display.getDefault().getShells())
        .filter(shell -> shell.isVisible() && shell != Ui.page().getWorkbenchWindow().getShell())
        .flatMap(shell -> Ui.widgets(shell, type).stream())
        .toList();
  }

  /** Waits for a list to pop up that holds a line with these words, and picks that line. */
  static void pick(String words) throws Exception {
    Ui.eventually(() -> assertThat(line(words)).as(words).isPresent());
    Ui.run(
        () -> {
          TableItem line = line(words).orElseThrow();
          line.getParent().setSelection(line);
          line.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  static Optional<TableItem> line(String words) {
    return inPopUps(Table.class).stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .filter(item -> item.getText().contains(words))
        .findFirst();
  }

  /** Waits for a dialog's button to be enabled, and presses it. */
  static void press(String label) throws Exception {
    Ui.eventually(() -> assertThat(button(label)).as(label).isPresent());
    Button button = Ui.get(() -> button(label).orElseThrow());
    Display.getDefault().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  private static Optional<Button> button(String label) {
    return inPopUps(Button.class).stream()
        .filter(each -> each.isEnabled() && each.getText().replace("&", "").equals(label))
        .findFirst();
  }

  /** Shows the hover of the words, as F2 does. */
  static StyledText hover(FollowedEditor editor, String words) throws Exception {
    caretAt(editor, words);
    perform(editor, ISourceViewer.INFORMATION);
    Ui.eventually(() -> assertThat(inPopUps(StyledText.class)).hasSize(1));
    return Ui.get(() -> inPopUps(StyledText.class).get(0));
  }

  static void clickLink(StyledText hover, String words) throws Exception {
    Ui.run(
        () -> {
          assertThat(hover.getText()).contains(words);
          Point at = hover.getLocationAtOffset(hover.getText().indexOf(words) + 1);
          Event click = new Event();
          click.x = at.x + 1;
          click.y = at.y + 4;
          hover.notifyListeners(SWT.MouseUp, click);
        });
  }

  /** The control of a view. */
  static Control view(String id) throws PartInitException {
    IViewPart view = Ui.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    return (Control) view.getSite().getService(MPart.class).getWidget();
  }

  @BeforeEach
  final void showPerspective() throws Exception {
    Ui.run(
        () ->
            EditorsUI.getPreferenceStore()
                .setValue(
                    AbstractDecoratedTextEditorPreferenceConstants.EDITOR_LINE_NUMBER_RULER, true));
    Ui.run(
        () ->
            PlatformUI.getWorkbench()
                .showPerspective(Plugin.PERSPECTIVE, Ui.page().getWorkbenchWindow()));
    // Try it keeps its answers for as long as it is open.
    Ui.run(
        () -> {
          Optional.ofNullable(Ui.page().findViewReference(Plugin.TRY_IT))
              .ifPresent(Ui.page()::hideView);
          view(Plugin.TRY_IT);
        });
  }

  @AfterEach
  final void closePopUps() throws Exception {
    Ui.run(() -> inPopUps(Shell.class).forEach(Shell::dispose));
  }
}
