package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.WithinRange;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/**
 * Inputs that make a run fail: {@code division-by-zero}, {@code incomplete-select}, {@code
 * missing-key}, and a default outside its range. A function is judged by how it is called.
 */
final class FaultCheck {
  /** A place that may fault. */
  private record Site(Fault.Reason reason, Span place, @Nullable Operator operator) {}

  /** When computing a root faults at some site. */
  private record Way(Definition root, Term when) {}

  private final PackageAnalysis inquiry;

  FaultCheck(PackageAnalysis inquiry) {
    this.inquiry = inquiry;
  }

  List<Finding> findings() {
    List<PackageAnalysis.Root> roots = inquiry.roots();
    MissingKeys gaps =
        new MissingKeys(
            roots.stream().flatMap(root -> root.explored().hazards().stream()).toList());
    Map<Site, List<Way>> sites = new LinkedHashMap<>();
    for (PackageAnalysis.Root root : roots) {
      for (FaultCondition hazard : root.explored().hazards()) {
        if (isReported(hazard)) {
          Term when =
              hazard.operator() instanceof Table table
                  ? hazard.reached().and(gaps.isGap(table, hazard.operands()))
                  : hazard.reached();
          sites
              .computeIfAbsent(
                  new Site(hazard.reason(), hazard.place(), hazard.operator()),
                  site -> new ArrayList<>())
              .add(new Way(root.definition(), when));
        }
      }
    }
    return sites.entrySet().stream()
        .flatMap(site -> check(site.getKey(), site.getValue()).stream())
        .toList();
  }

  private static boolean isReported(FaultCondition hazard) {
    return switch (hazard.reason()) {
      case DIVISION_BY_ZERO, NO_BRANCH, MISSING_KEY -> true;
      case BAD_INDEX, BAD_CONVERSION, OUT_OF_RANGE, EXTERNAL ->
          hazard.operator() instanceof WithinRange;
    };
  }

  private Optional<Finding> check(Site site, List<Way> ways) {
    Verdict verdict = inquiry.inRange.ask(inquiry.terms.or(ways.stream().map(Way::when).toList()));
    if (verdict instanceof Verdict.Unknown unknown) {
      return Optional.of(undecided(site, ways.get(0).root(), unknown.reason()));
    }
    if (!(verdict instanceof Verdict.Possible possible)) {
      return Optional.empty();
    }
    Definition root =
        ways.stream()
            .filter(way -> possible.model().holds(way.when()))
            .findFirst()
            .orElseThrow()
            .root();
    Replay run = inquiry.replay(possible.model(), root);
    return run.fault()
        .filter(fault -> fault.reason() == site.reason() && fault.place().equals(site.place()))
        .map(
            fault ->
                finding(site, fault, inquiry.owner(site.place(), root)).withExample(run.inputs()))
        .or(() -> Optional.of(undecided(site, root, run.doubt())));
  }

  private static Finding finding(Site site, Fault fault, String owner) {
    Span place = site.place();
    return switch (site.reason()) {
      case DIVISION_BY_ZERO ->
          Finding.of(Code.DIVISION_BY_ZERO, place, owner, place.quoted() + " can divide by zero");
      case NO_BRANCH ->
          Finding.of(
                  Code.INCOMPLETE_SELECT,
                  place,
                  owner,
                  "some inputs match no `when` of this `select`")
              .advising("Add a `when` for them, or an `otherwise`.");
      case MISSING_KEY ->
          Finding.of(
                  Code.MISSING_KEY,
                  place,
                  requireNonNull(site.operator()).symbol(),
                  place.quoted() + " can look up a key that is missing")
              .advising("Then " + fault.getMessage() + ".");
      default ->
          Finding.of(
              Code.ASSERTION_FAILS,
              place,
              owner,
              "the default of `" + owner + "` can lie outside its range");
    };
  }

  private Finding undecided(Site site, Definition root, String reason) {
    String question =
        switch (site.reason()) {
          case DIVISION_BY_ZERO -> site.place().quoted() + " can divide by zero";
          case NO_BRANCH -> "this `select` covers every input";
          case MISSING_KEY -> site.place().quoted() + " can look up a key that is missing";
          default -> "this default lies within its range";
        };
    return Finding.undecided(site.place(), inquiry.owner(site.place(), root), question, reason);
  }
}
