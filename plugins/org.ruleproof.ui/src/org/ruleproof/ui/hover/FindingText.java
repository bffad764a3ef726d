package org.ruleproof.ui.hover;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.Backticks;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Excerpt;
import org.ruleproof.ui.WorkspaceFiles;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.tryit.TryItView;

/**
 * Writes a finding with its evidence, each cited place a link.
 *
 * @param tryIt fills in the example of a finding
 */
public record FindingText(
    IWorkbenchPage page, Snapshot snapshot, RichText text, Consumer<Finding> tryIt) {
  private static final int MOST_LINES = 20;
  private static final String CODES = "/org.ruleproof.help/docs/codes.html#";

  public void write(Finding finding) {
    text.line().line().heading(finding.message()).plain("  ");
    String code = finding.code().id();
    text.link(
        code, () -> PlatformUI.getWorkbench().getHelpSystem().displayHelpResource(CODES + code));
    if (!finding.because().isEmpty()) {
      text.line().plain(EvidenceWording.heading(finding));
      some(finding.because(), this::cite);
    }
    Map<String, Value> example = finding.example();
    if (example != null) {
      text.line().plain(EvidenceWording.example(example) + "  ");
      if (TryItView.canShow(snapshot, finding.place().start())) {
        text.link("Try it", () -> tryIt.accept(finding));
      }
    }
    if (finding.trace().size() > finding.loop()) {
      text.line().plain("These steps lead there:");
    }
    some(EvidenceWording.steps(finding), step -> text.line().message("  " + step));
    if (!finding.advice().isEmpty()) {
      text.line().message(finding.advice());
    }
  }

  private void cite(Cause cause) {
    Span place = cause.place();
    boolean here = place.source() == snapshot.document().source();
    String line = (here ? "line " : Path.of(place.file()).getFileName() + ":") + place.line();
    String where = place.source().cell().map(Source.Cell::inWords).orElse(line);
    String words = Excerpt.of(cause).strip();
    text.line().plain("  ").link(where, () -> WorkspaceFiles.reveal(page, place)).plain("\t");
    // In what the user wrote, a backtick is the user's own.
    text.code(cause.text().equals(place.text()) ? words : Backticks.toQuotes(words));
  }

  private <T> void some(List<T> all, Consumer<T> writer) {
    all.stream().limit(MOST_LINES).forEach(writer);
    if (all.size() > MOST_LINES) {
      text.line().plain("  and " + (all.size() - MOST_LINES) + " more");
    }
  }
}
