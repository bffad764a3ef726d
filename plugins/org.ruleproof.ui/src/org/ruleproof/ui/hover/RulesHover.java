package org.ruleproof.ui.hover;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ui.assist.QuickFixProcessor;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.preferences.CheckPreferences;
import org.ruleproof.ui.presentation.TextAnnotations;
import org.ruleproof.ui.tryit.TryItView;
import org.ruleproof.ui.typing.NameFinder;

/** Explains the findings under the pointer, each cited rule a link, and then the name there. */
public final class RulesHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  private static final int MOST_FINDINGS = 5;
  private static final int MOST_FIXES = 3;

  private final FollowedEditor editor;
  private final TextAnnotations marks;

  public RulesHover(FollowedEditor editor, TextAnnotations marks) {
    this.editor = editor;
    this.marks = marks;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return NameFinder.at(viewer.getDocument(), offset).orElse(new Region(offset, 0));
  }

  /** It may ask the solver, so it is not for the UI thread. */
  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    Snapshot snapshot = editor.current().orElse(null);
    if (snapshot == null) {
      return null;
    }
    RichText text = new RichText();
    List<Finding> findings = snapshot.findingsAt(region.getOffset());
    FindingText writer =
        new FindingText(
            editor.getSite().getPage(), snapshot, text, each -> TryItView.load(editor, each));
    findings.stream().limit(MOST_FINDINGS).forEach(writer::write);
    EditedFile file = snapshot.edited();
    if (file != null) {
      offerFixes(file, findings, text);
      Budget budget = CheckPreferences.budget(Cancellation.NEVER);
      file.hover(region.getOffset(), budget)
          .ifPresent(name -> describe(name, findings.isEmpty(), text));
    }
    if (!findings.isEmpty()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> editor.current().ifPresent(open -> marks.cite(findings)));
    }
    return text.isEmpty() ? null : text;
  }

  private void offerFixes(EditedFile file, List<Finding> findings, RichText text) {
    Set<Fix> fixes =
        editor.isEditable() ? file.fixes(findings, Checks.project()).keySet() : Set.of();
    if (fixes.size() > MOST_FIXES) {
      text.line()
          .link(
              fixes.size() + " quick fixes",
              () -> QuickFixProcessor.showAt(editor, findings.get(0)));
    } else {
      for (Fix fix : fixes) {
        text.line().link(Backticks.toQuotes(fix.title()), () -> editor.apply(fix));
      }
    }
  }

  private static void describe(Hover name, boolean withStatus, RichText text) {
    text.line().line().code(name.signature());
    Stream.of(name.comment(), withStatus ? name.status() : "")
        .filter(part -> !part.isEmpty())
        .forEach(part -> text.line().message(part));
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new HoverControl(parent, false);
  }

  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return Objects.toString(getHoverInfo2(viewer, region), null);
  }
}
