package org.ruleproof.ui.diagrams;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.browsing.Focus;
import org.ruleproof.diagrams.browsing.Request;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Place;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.ui.follow.MarkedFinding;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.follow.TriedAnswers;
import org.ruleproof.ui.preferences.CheckPreferences;

/**
 * What the reader of the view is looking at, and how each thing that they do changes it. It lives
 * on the UI thread, and calls back after every change.
 */
final class ViewState {
  private final Runnable changed;

  /** By file and block, where the reader has chosen. */
  private final Map<List<Object>, GraphKind> chosenKinds = new HashMap<>();

  private @Nullable Snapshot snapshot;
  private @Nullable Diagnosis diagnosis;
  private Request request = Request.of(GraphKind.AR);
  private String caveat = "";
  private @Nullable TriedAnswers tried;
  private @Nullable MarkedFinding awaited;

  /** The key of the finding that is shown, by which it is found again in a later check. */
  private String findingKey = "";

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
    awaited = null;
    noteFinding();
    changed.run();
  }

  void choose(GraphKind kind) {
    if (snapshot != null && diagnosis != null) {
      chosenKinds.put(List.of(snapshot.file(), diagnosis.block().name()), kind);
    }
    change(shown -> Request.of(kind));
  }

  /** Takes over the scope to which the caret or a search has led. */
  void adopt(Request answered) {
    request = answered;
  }

  /** Shows the run of Try it, if that is of the package that is drawn. */
  void tried(TriedAnswers answers) {
    tried = answers;
    change(shown -> shown.showing(triedValues()));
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
      if (latest != last) {
        findAgain(latest);
      }
      if (isOther
          || (moved && byReader)
          || (latest != last && request.focus() instanceof Focus.Caret)) {
        focusCaret(latest);
      }
    }
    showAwaited();
    changed.run();
  }

  /** Shows a finding, in whichever block it is, as soon as the followed editor has it. */
  void show(MarkedFinding marked) {
    awaited = marked;
    showAwaited();
    changed.run();
  }

  /** The text or cell of an element, if it is in the followed editor. */
  Optional<Span> spanOf(Element element) {
    if (snapshot == null || element.getPlaces().isEmpty()) {
      return Optional.empty();
    }
    Source source = snapshot.document().source();
    Place place = element.getPlaces().get(0);
    if (!source.file().equals(place.getFile())) {
      return Optional.empty();
    }
    return GraphPlaces.cellOf(place)
        .map(cell -> Source.ofCell(source.file(), cell, "").whole())
        .or(
            () ->
                place.getEnd() <= source.text().length()
                    ? Optional.of(source.span(place.getStart(), place.getEnd()))
                    : Optional.empty());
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
      List<GraphKind> kinds = Diagrams.kinds(block);
      GraphKind chosen = chosenKinds.get(List.of(latest.file(), block.name()));
      request =
          Request.of(chosen != null && kinds.contains(chosen) ? chosen : kinds.get(0))
              .showing(triedValues());
      findingKey = "";
    }
    return isOther;
  }

  /** Where the preferences hide what is undecided, silence does not mean that all is proved. */
  private static boolean isComplete(Snapshot latest) {
    Finding open = Finding.of(Code.UNDECIDED, Span.NONE, "", "");
    return latest.proved() && !CheckPreferences.apply(List.of(open)).isEmpty();
  }

  /**
   * Shows the error or warning under the caret, or else what is written there. A finding stays
   * while the caret is in its causes, where it is fixed.
   */
  private void focusCaret(Snapshot text) {
    // The last good picture has its places in an older text.
    Optional<Span> place =
        diagnosis()
            .map(shown -> shown.block().place().source())
            .flatMap(
                drawn ->
                    text.placeAt(caret)
                        .filter(at -> at.source() == drawn || drawn.cell().isPresent()));
    List<Finding> serious =
        text.findingsAt(caret).stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .toList();
    Request.Explained shown = request.explained();
    if (diagnosis != null && caveat.isEmpty() && !serious.isEmpty()) {
      request =
          shown != null && serious.contains(shown.finding())
              ? request
              : request.explaining(serious.get(0));
    } else if (shown == null || place.filter(at -> cites(shown.finding(), at)).isEmpty()) {
      request =
          request
              .cleared()
              .unexplained()
              .focusing(place.<Focus>map(Focus.Caret::new).orElse(Focus.NOTHING));
      place.flatMap(this::exampleAt).ifPresent(values -> request = request.showing(values));
    }
    noteFinding();
  }

  private void showAwaited() {
    MarkedFinding marked = awaited;
    Snapshot latest = snapshot;
    if (marked == null || latest == null || !latest.file().equals(marked.file())) {
      return;
    }
    Optional<Finding> finding = marked.in(latest);
    if (finding.isPresent()) {
      caret = marked.caret();
      read(latest, false);
      request = request.explaining(finding.get());
      noteFinding();
    }
    awaited = finding.isPresent() || latest.proved() ? null : marked;
  }

  private static boolean cites(Finding finding, Span caret) {
    return Stream.concat(Stream.of(finding.place()), finding.because().stream().map(Cause::place))
        .anyMatch(
            place ->
                place.file().equals(caret.file())
                    && (place.line() == caret.line() || place.encloses(caret)));
  }

  private void noteFinding() {
    Request.Explained shown = request.explained();
    findingKey =
        shown == null || diagnosis == null
            ? ""
            : diagnosis.keyed().entrySet().stream()
                .filter(each -> each.getValue().equals(shown.finding()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
  }

  /** The fast pass may lack a finding that the solver then gives again. */
  private void findAgain(Snapshot latest) {
    Finding again =
        findingKey.isEmpty() || diagnosis == null ? null : diagnosis.keyed().get(findingKey);
    Request.Explained shown = request.explained();
    if (again == null) {
      request = request.unexplained();
      findingKey = latest.proved() ? "" : findingKey;
    } else if (shown == null || !shown.finding().equals(again)) {
      request = request.explaining(again);
    }
  }

  private Optional<RunValues> exampleAt(Span place) {
    return diagnosis != null && diagnosis.block() instanceof EquationPackage rules
        ? rules.examples().stream()
            .filter(example -> example.place().encloses(place))
            .findFirst()
            .map(RunValues::of)
        : Optional.empty();
  }

  private @Nullable RunValues triedValues() {
    TriedAnswers answers = tried;
    return answers != null
            && !answers.answers().isEmpty()
            && snapshot != null
            && snapshot.file().equals(answers.file())
            && diagnosis != null
            && diagnosis.block() instanceof EquationPackage rules
            && rules.name().equals(answers.block())
        ? RunValues.typed("the run in Try it", answers.answers(), rules)
        : null;
  }
}
