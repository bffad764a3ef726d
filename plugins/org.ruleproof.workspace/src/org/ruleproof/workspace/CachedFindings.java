package org.ruleproof.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.io.loading.LoadedFile.Basis;

/** The solver's findings for a block, which still hold when its text has only moved. */
record CachedFindings(Basis basis, List<Finding> findings) {
  private static final Pattern CITES_LINE = Pattern.compile("\\blines? \\d");
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");
  private static final int MOST_EDITS = 20;

  /** The findings at their new places, unless something that they depend on has changed. */
  Optional<List<Finding>> movedTo(Basis now) {
    if (!basis.data().equals(now.data())
        || !each(basis, Span::text).equals(each(now, Span::text))) {
      return Optional.empty();
    }
    if (!each(basis, Span::line).equals(each(now, Span::line))
        && findings.stream().anyMatch(CachedFindings::citesLine)) {
      return Optional.empty();
    }
    return Optional.of(findings.stream().map(finding -> moved(finding, now)).toList());
  }

  /** Tells the places on lines that were not there when these findings were proved. */
  Predicate<Span> editedSince(Basis now) {
    Set<String> before =
        basis.texts().stream().flatMap(text -> text.text().lines()).collect(Collectors.toSet());
    List<Span> edits = new ArrayList<>();
    for (Span text : now.texts()) {
      Matcher line = LINE.matcher(text.source().text()).region(text.start(), text.end());
      while (line.find() && edits.size() < MOST_EDITS) {
        if (!before.contains(line.group())) {
          edits.add(text.source().span(line.start(), line.end()));
        }
      }
    }
    return place ->
        edits.stream()
            .anyMatch(
                edit ->
                    edit.source() == place.source()
                        && edit.start() <= place.end()
                        && place.start() <= edit.end());
  }

  private static <T> List<T> each(Basis basis, Function<Span, T> feature) {
    return basis.texts().stream().map(feature).toList();
  }

  private static boolean citesLine(Finding finding) {
    return CITES_LINE
        .matcher(finding.message() + " " + finding.advice() + " " + finding.trace())
        .find();
  }

  private Finding moved(Finding finding, Basis now) {
    List<Cause> because =
        finding.because().stream()
            .map(cause -> new Cause(moved(cause.place(), now), cause.text()))
            .toList();
    return finding.restated(moved(finding.place(), now), finding.message(), because);
  }

  private Span moved(Span place, Basis now) {
    for (int i = 0; i < basis.texts().size(); i++) {
      Span from = basis.texts().get(i);
      Span to = now.texts().get(i);
      if (from.encloses(place)) {
        int shift = to.start() - from.start();
        return to.source().span(place.start() + shift, place.end() + shift);
      }
    }
    return place;
  }
}
