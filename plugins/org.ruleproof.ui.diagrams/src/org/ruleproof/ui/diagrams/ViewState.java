package org.ruleproof.ui.diagrams;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.browsing.Run;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Place;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.preferences.CheckPreferences;

/**
 * What the reader of the view is looking at, and how each thing that they do changes it. It lives
 * on the UI thread, and calls back after every change.
 */
final class ViewState {
  private final Runnable changed;
  private @Nullable Snapshot snapshot;
  private @Nullable Diagnosis diagnosis;
  private Request request = Request.of(GraphKind.AR);
  private String caveat = "";
  private int editorCaret = -1;

  /** The editor's caret, or the place of a finding that was selected since that last moved. */
  private int caret = -1;

  ViewState(Runnable changed) {
    this.changed = changed;
  }

  /** The last block that could be read; empty while there is none to show. */
  Optional<Diagnosis> diagnosis() {
    return Optional.ofNullable(diagnosis);
  }

  Request request() {
    return request;
  }

  /** What errors in the text have done to the picture, or nothing. */
  String caveat() {
    return caveat;
  }

  void change(UnaryOperator<Request> how) {
    request = how.apply(request);
    changed.run();
  }

  /**
   * Follows the editor.
   *
   * @param byReader false if the caret moved only because an element was clicked
   */
  void follow(@Nullable Snapshot latest, int offset, boolean byReader) {
    Snapshot last = snapshot;
    boolean moved = offset != editorCaret;
    snapshot = latest;
    editorCaret = offset;
    // The solver's findings come later than the fast pass's, and must not undo a selection.
    if (moved || latest == null || last == null || last.loaded() != latest.loaded()) {
      caret = offset;
    }
    if (latest == null || last == null || !last.file().equals(latest.file())) {
      diagnosis = null;
      caveat = "";
    }
    if (latest != null && (byReader || latest != last)) {
      boolean isOther = read(latest, latest != last);
      boolean isOnText =
          request.focus() instanceof Focus.Caret || request.focus() instanceof Focus.OnFinding;
      if (isOther || (moved && byReader) || (latest != last && isOnText)) {
        focusCaret(latest, moved);
      }
    }
    changed.run();
  }

  /** Shows a finding of the followed file, in whichever block it is. */
  void showFinding(Path file, int offset, String message) {
    Snapshot latest = snapshot;
    if (latest == null || !latest.file().equals(file)) {
      return;
    }
    latest.findingsAt(offset).stream()
        .max(Comparator.comparing(finding -> message.contains(finding.message())))
        .ifPresent(
            finding -> {
              caret = offset;
              read(latest, false);
              focus(finding, true);
              changed.run();
            });
  }

  /** The span of a place, if it is in the followed file. */
  Optional<Span> spanOf(Place place) {
    return Optional.ofNullable(snapshot)
        .map(latest -> latest.document().source())
        .filter(source -> source.file().equals(place.getFile()) && place.getCell().isEmpty())
        .filter(source -> place.getEnd() <= source.text().length())
        .map(source -> source.span(place.getStart(), place.getEnd()));
  }

  /** Takes up the block at the caret, and tells whether it is another than before. */
  private boolean read(Snapshot latest, boolean isNew) {
    Optional<Document.Part> part = latest.partAt(caret);
    Block block = part.map(Document.Part::block).orElse(null);
    Diagnosis last = diagnosis;
    if (block == null) {
      boolean hasErrors = part.isPresent() || !latest.findings().isEmpty();
      diagnosis = hasErrors ? last : null;
      caveat =
          !hasErrors
              ? ""
              : last == null
                  ? "The text has errors, so there is nothing to draw yet."
                  : "The text has errors: this is the last good picture.";
      return false;
    }
    boolean isWhole =
        part.get().problems().stream().noneMatch(problem -> problem.code().stopsCommands());
    caveat = isWhole ? "" : "The text has errors: this is what could be read.";
    if (isNew || last == null || last.block() != block) {
      diagnosis =
          Diagnosis.of(latest.document(), part.get(), latest.findings(), isComplete(latest));
    }
    boolean isOther =
        last == null
            || !last.block().name().equals(block.name())
            || !last.block().kind().equals(block.kind());
    if (isOther) {
      request = Request.of(Diagrams.kinds(block).get(0));
    }
    return isOther;
  }

  /** Where the preferences hide what is undecided, silence does not mean that all is proved. */
  private static boolean isComplete(Snapshot latest) {
    Finding open = Finding.of(Code.UNDECIDED, Span.NONE, "", "");
    return latest.proved() && !CheckPreferences.apply(List.of(open)).isEmpty();
  }

  private void focusCaret(Snapshot latest, boolean moved) {
    Source source = latest.document().source();
    List<Finding> findings = latest.findingsAt(caret);
    if (diagnosis == null
        || diagnosis.block().place().source() != source
        || caret > source.text().length()) {
      request = request.focusing(Focus.NOTHING);
    } else if (findings.isEmpty()) {
      request = request.cleared().focusing(new Focus.Caret(source.span(caret, caret)));
    } else {
      String shown = request.focus() instanceof Focus.OnFinding on ? on.finding().message() : "";
      focus(
          findings.stream()
              .filter(finding -> finding.message().equals(shown))
              .findFirst()
              .orElse(findings.get(0)),
          moved);
    }
  }

  /** A finding that merely turns up under the caret leaves the reader's diagram and run alone. */
  private void focus(Finding finding, boolean sought) {
    if (sought && diagnosis != null) {
      GraphKind kind = Diagrams.kindFor(diagnosis.block(), finding);
      request = kind == request.kind() ? request : Request.of(kind);
    }
    if (request.kind() == GraphKind.DATAFLOW
        && !finding.trace().isEmpty()
        && (sought || request.run().steps().isEmpty())) {
      request = request.running(Run.through(finding.trace()));
    }
    request = request.cleared().focusing(new Focus.OnFinding(finding));
  }
}
