package org.ruleproof.ide.checking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.lowering.LoweredBlock;

/** The solver's findings for a block, which still hold when its text has only moved. */
record Proof(Basis basis, List<Finding> findings) {
  private static final Pattern CITES_LINE = Pattern.compile("\\blines? \\d");

  /** All that the findings depend on: the block's text and its ancestors', and their tables. */
  record Basis(List<Span> texts, List<Object> tables) {
    static Basis of(LoweredBlock block) {
      List<Span> texts = new ArrayList<>();
      List<Object> tables = new ArrayList<>();
      for (LoweredBlock part : block.lineage()) {
        texts.add(part.part().extent());
        for (Path table : part.dataFiles()) {
          tables.add(List.of(table, table.toFile().lastModified(), table.toFile().length()));
        }
      }
      return new Basis(texts, tables);
    }

    private <T> List<T> each(Function<Span, T> feature) {
      return texts.stream().map(feature).toList();
    }
  }

  /** The findings at their new places, unless something that they depend on has changed. */
  Optional<List<Finding>> movedTo(Basis now) {
    if (!basis.tables().equals(now.tables())
        || !basis.each(Span::text).equals(now.each(Span::text))) {
      return Optional.empty();
    }
    if (!basis.each(Span::line).equals(now.each(Span::line))
        && findings.stream().anyMatch(Proof::citesLine)) {
      return Optional.empty();
    }
    return Optional.of(findings.stream().map(finding -> moved(finding, now)).toList());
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
    return Elsewhere.restated(finding, moved(finding.place(), now), finding.message(), because);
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
