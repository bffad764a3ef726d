package org.ruleproof.ui.editor;

import static org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS;
import static org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.follow.SnapshotPublisher;
import org.ruleproof.ui.presentation.Colouring;
import org.ruleproof.ui.presentation.OutlinePage;
import org.ruleproof.ui.presentation.SnapshotStyle;
import org.ruleproof.ui.presentation.TextAnnotations;
import org.ruleproof.ui.presentation.TextFolding;
import org.ruleproof.ui.typing.Brackets;

/** The editor of rule files and feature models. */
public final class RulesEditor extends TextEditor implements FollowedEditor {
  private static final int TAB_WIDTH = 4;
  private static final String BRACKETS = "matchingBrackets";
  private static final String BRACKETS_COLOUR = "matchingBracketsColor";

  private final PreferenceStore own = new PreferenceStore();
  private final SnapshotPublisher feed = new SnapshotPublisher();
  private final Colouring colouring = new Colouring(this);
  private final TextAnnotations marks = new TextAnnotations(this);
  private final OutlinePage.Model outline = new OutlinePage.Model();
  private final List<Consumer<Snapshot>> waiting = new ArrayList<>();
  private volatile @Nullable Reconciliation reconciliation;

  public RulesEditor() {
    own.setValue(BRACKETS, true);
    own.setValue(BRACKETS_COLOUR, "140,140,140");
    // Without a default, a value of false would leave the user's preference in force.
    own.setDefault(EDITOR_SPACES_FOR_TABS, false);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
    setSourceViewerConfiguration(
        new ViewerConfiguration(this, getPreferenceStore(), colouring, marks));
  }

  @Override
  public Path file() {
    return WorkspaceFiles.pathOf(getEditorInput());
  }

  @Override
  public ISourceViewer viewer() {
    return getSourceViewer();
  }

  @Override
  public Optional<Snapshot> current() {
    return Optional.ofNullable(reconciliation).flatMap(Reconciliation::current);
  }

  @Override
  public void whenRead(Consumer<Snapshot> action) {
    current().ifPresentOrElse(action, () -> waiting.add(action));
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
    new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
    viewer.enableProjection();
    viewer.addPostSelectionChangedListener(event -> feed.moveCaret(caret()));
    feed.subscribe((snapshot, caret) -> marks.showAt(caret));
    reconcile();
  }

  @Override
  public void dispose() {
    Optional.ofNullable(reconciliation).ifPresent(Reconciliation::close);
    reconciliation = null;
    super.dispose();
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == SnapshotPublisher.class) {
      return adapter.cast(feed);
    }
    return adapter == IContentOutlinePage.class
        ? adapter.cast(new OutlinePage(this::select, outline))
        : super.getAdapter(adapter);
  }

  /** The file that gets this editor's findings as markers. With none, they are only underlined. */
  private @Nullable IFile markedFile() {
    return getEditorInput() instanceof IFileEditorInput input ? input.getFile() : null;
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    if (getSourceViewer() != null) {
      reconcile();
    }
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ISourceViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    SourceViewerDecorationSupport decorations = getSourceViewerDecorationSupport(viewer);
    decorations.setCharacterPairMatcher(new Brackets());
    decorations.setMatchingCharacterPainterPreferenceKeys(BRACKETS, BRACKETS_COLOUR);
    return viewer;
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {Plugin.ID + ".editing"});
  }

  @Override
  protected void createActions() {
    super.createActions();
    EditorActions.of(this, outline).forEach(action -> setAction(action.getId(), action));
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    EditorActions.IN_MENU.forEach(id -> addAction(menu, ITextEditorActionConstants.GROUP_EDIT, id));
  }

  /** Sets what Tab inserts, and what shifts a line. */
  private void indentBy(String step) {
    boolean spaces = !step.equals("\t");
    own.setValue(EDITOR_TAB_WIDTH, spaces ? step.length() : TAB_WIDTH);
    own.setValue(EDITOR_SPACES_FOR_TABS, spaces);
  }

  private void reconcile() {
    Optional.ofNullable(reconciliation).ifPresent(Reconciliation::close);
    IDocument document = getSourceViewer().getDocument();
    if (document != null) {
      indentBy(language().indentation(document.get()));
      reconciliation = new Reconciliation(file(), markedFile(), document, this::prepare);
    }
  }

  private Runnable prepare(Snapshot snapshot) {
    SnapshotStyle look = SnapshotStyle.of(snapshot);
    return () -> show(snapshot, look);
  }

  private void show(Snapshot snapshot, SnapshotStyle look) {
    indentBy(language().indentation(snapshot.document().source().text()));
    colouring.show(look.highlights());
    TextFolding.show((ProjectionViewer) getSourceViewer(), look.folds());
    outline.show(look.outline());
    marks.underline(markedFile() != null ? List.of() : snapshot.findings());
    feed.publish(snapshot, caret());
    List<Consumer<Snapshot>> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(this::whenRead);
  }
}
