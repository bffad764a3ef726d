package org.ruleproof.ui.hover;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.language.RuleFile;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Excerpt;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.assist.QuickFixProcessor;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.tryit.TryItView;

/** Writes a finding into a hover: its message, its evidence, and what can be done about it. */
record FindingHover(FollowedEditor editor, Snapshot snapshot, RichText text) {
  private static final int MOST_LINES = 20;
  private static final int MOST_FIXES = 3;

  void write(Finding finding) {
    text.line().line().bold(finding.message()).plain("  [" + finding.code().id() + "]");
    if (!finding.because().isEmpty()) {
      text.line().plain(EvidenceWording.heading(finding));
      some(finding.because(), this::cite);
    }
    Map<String, Value> example = finding.example();
    if (example != null) {
      text.line().plain(EvidenceWording.example(example) + "  ");
      if (TryItView.canShow(snapshot, finding.place().start())) {
        text.link("Try it", () -> TryItView.load(editor, finding));
      }
    }
    if (!finding.trace().isEmpty()) {
      text.line().plain("These steps lead there:");
      some(finding.trace(), step -> text.line().plain("  " + step));
    }
    if (!finding.advice().isEmpty()) {
      text.line().plain(finding.advice());
    }
    offerFixes(finding);
  }

  private void cite(Cause cause) {
    Span place = cause.place();
    boolean here = place.source() == snapshot.document().source();
    String where = (here ? "line " : Path.of(place.file()).getFileName() + ":") + place.line();
    text.line().plain("  ");
    place
        .source()
        .cell()
        .ifPresentOrElse(
            cell -> text.plain(cell.inWords()),
            () -> text.link(where, () -> WorkspaceFiles.reveal(editor.getSite().getPage(), place)));
    text.plain("\t").code(Excerpt.of(cause).strip());
  }

  private void offerFixes(Finding finding) {
    RuleFile rules = snapshot.rules();
    List<Fix> fixes =
        rules == null || !editor.isEditable()
            ? List.of()
            : QuickFixes.of(rules, finding, Checks.project());
    if (fixes.size() > MOST_FIXES) {
      text.line()
          .link(fixes.size() + " quick fixes", () -> QuickFixProcessor.showAt(editor, finding));
    } else {
      fixes.forEach(fix -> text.line().link(fix.title(), () -> editor.apply(fix.edits())));
    }
  }

  private <T> void some(List<T> all, Consumer<T> writer) {
    all.stream().limit(MOST_LINES).forEach(writer);
    if (all.size() > MOST_LINES) {
      text.line().plain("  and " + (all.size() - MOST_LINES) + " more");
    }
  }
}
