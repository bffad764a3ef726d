package org.ruleproof.ui.navigation;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.navigation.Navigation;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.reports.TerminalText;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;

/** Finds the uses of a name in all files of the workspace. Each match's element is its span. */
public final class ReferenceQuery extends AbstractTextSearchResult implements ISearchQuery {
  private final EditedFile edited;
  private final Occurrence name;

  private ReferenceQuery(EditedFile edited, Occurrence name) {
    this.edited = edited;
    this.name = name;
  }

  /** Searches for the name at the caret, into the Search view. */
  public static void run(FollowedEditor editor) {
    editor.withServices(
        edited ->
            edited
                .symbols()
                .at(editor.caret())
                .ifPresent(
                    name -> NewSearchUI.runQueryInBackground(new ReferenceQuery(edited, name))));
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    removeAll();
    try {
      ProjectFiles project =
          new ProjectFiles(
              Checks.workspace().cancelledBy(monitor::isCanceled), Checks.project().paths());
      for (Occurrence use : Navigation.references(edited, name.place().start(), project)) {
        Span place = use.place();
        addMatch(new Match(place, place.start(), place.end() - place.start()));
      }
      return Status.OK_STATUS;
    } catch (Cancelled stopped) {
      return Status.CANCEL_STATUS;
    }
  }

  @Override
  public String getLabel() {
    return name.symbol().fullName()
        + ": "
        + TerminalText.count(getMatchCount(), "place")
        + " in the workspace";
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  /** Its reading of the file may be out of date by then. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Plugin.iconDescriptor("file");
  }

  @Override
  public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public @Nullable IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
