package org.ruleproof.ui.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;
import org.ruleproof.ide.navigation.Navigation;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;

/** Leads from a name to its declaration, and from the path of an import or a table to its file. */
public final class Definitions implements IHyperlinkDetector {
  private final FollowedEditor editor;

  public Definitions(FollowedEditor editor) {
    this.editor = editor;
  }

  public void followAtCaret() {
    editor.withServices(
        file ->
            Navigation.definition(file, editor.caret())
                .ifPresent(link -> new Hyperlink(editor, link).open()));
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return editor
        .current()
        .map(Snapshot::edited)
        .flatMap(file -> Navigation.definition(file, region.getOffset()))
        .map(link -> new IHyperlink[] {new Hyperlink(editor, link)})
        .orElse(null);
  }

  private record Hyperlink(FollowedEditor editor, Navigation.Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(link.from().start(), link.from().end() - link.from().start());
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public String getTypeLabel() {
      return getHyperlinkText();
    }

    @Override
    public void open() {
      WorkspaceFiles.reveal(editor.getSite().getPage(), link.to());
    }
  }
}
