package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.ui.Plugin;

/** What the editor's features need of it. */
public interface FollowedEditor extends ITextEditor {
  /** The absolute path of the edited file. */
  Path file();

  ISourceViewer viewer();

  /** The snapshot of the text as it stands, if it has been read since it changed. */
  Optional<Snapshot> current();

  /** Takes an action on the UI thread as soon as the text, as it then stands, has been read. */
  void whenRead(Consumer<Snapshot> action);

  default int caret() {
    return viewer().getSelectedRange().x;
  }

  default void select(Span place) {
    selectAndReveal(place.start(), place.end() - place.start());
  }

  /** The same as {@link #whenRead}, for the services of the text's language. */
  default void withServices(Consumer<EditedFile> action) {
    whenRead(snapshot -> Optional.ofNullable(snapshot.edited()).ifPresent(action));
  }

  default EditedLanguage language() {
    return EditedLanguage.of(file());
  }

  /** Says in the status line why nothing was done. */
  default void refuse(String reason) {
    getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }

  /** Makes a fix, and goes to the first thing that it changes if that is out of sight. */
  default void apply(Fix fix) {
    int first = fix.edits().stream().mapToInt(edit -> edit.place().start()).min().orElseThrow();
    boolean isInSight =
        viewer().getTopIndexStartOffset() <= first && first <= viewer().getBottomIndexEndOffset();
    apply(fix.edits());
    if (!isInSight) {
      selectAndReveal(first, 0);
    }
  }

  /** Makes the edits as one step to undo, if the text is still that which they were made for. */
  default void apply(List<Edit> edits) {
    IDocument document = viewer().getDocument();
    if (edits.isEmpty()
        || !isEditable()
        || !edits.get(0).place().source().text().equals(document.get())) {
      return;
    }
    IRewriteTarget undo = getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      new RewriteSessionEditProcessor(document, toTextEdit(edits), TextEdit.NONE).performEdits();
    } catch (BadLocationException e) {
      Plugin.log("Could not change the text", e);
    } finally {
      undo.endCompoundChange();
    }
  }

  /** Ruleproof's edits as Eclipse's. */
  static TextEdit toTextEdit(List<Edit> edits) {
    TextEdit all = new MultiTextEdit();
    for (Edit edit : edits) {
      Span place = edit.place();
      all.addChild(new ReplaceEdit(place.start(), place.end() - place.start(), edit.text()));
    }
    return all;
  }
}
