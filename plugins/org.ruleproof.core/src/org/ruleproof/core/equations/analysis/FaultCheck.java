package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/** Inputs that make a run of a package fail. A function is judged by how it is called. */
final class FaultCheck {
  /** When computing a root faults at some site. */
  private record Way(Definition root, FaultCondition hazard) {}

  private final PackageAnalysis inquiry;
  private final FaultFilter filter;
  private final Map<FaultSite, Finding> found = new LinkedHashMap<>();

  FaultCheck(PackageAnalysis inquiry) {
    this.inquiry = inquiry;
    filter =
        new FaultFilter(
            inquiry.stages().stream()
                .flatMap(stage -> stage.root().explored().hazards().stream())
                .toList(),
            inquiry.symbolic.origin(),
            inquiry.symbolic.origin(inquiry.requires.inputs()));
  }

  List<Finding> findings() {
    List<Finding> all = new ArrayList<>(ownFindings().values());
    if (!inquiry.rules.called().isEmpty()) {
      CalleeFaults callees = new CalleeFaults(inquiry);
      Map<FaultSite, Finding> own = Map.copyOf(found);
      // What another run does within an `ensures` fails no run of this package.
      search(inquiry.definitions(), false);
      found.forEach(
          (site, finding) -> {
            if (!own.containsKey(site)) {
              callees.report(site, finding).ifPresent(all::add);
            }
          });
    }
    return all;
  }

  /** Less those in the text of the packages that it calls. */
  Map<FaultSite, Finding> ownFindings() {
    search(inquiry.roots(), true);
    found.replaceAll((site, finding) -> inquiry.placed(finding));
    return found;
  }

  private void search(List<PackageAnalysis.Root> roots, boolean own) {
    check(roots, own, inquiry.terms.truth(true), inquiry.requires.size());
    for (int index = 0; index < inquiry.requires.size(); index++) {
      checkRequirement(index, own);
      checkMessage(index, own);
    }
  }

  /** A {@code requires} cannot be assumed in the faults that leave it without a value. */
  private void checkRequirement(int index, boolean own) {
    PackageAnalysis.Root requirement = inquiry.requirement(index);
    Term stops = requirement.explored().result().has().not();
    if (!stops.isFalse()) {
      Stream<PackageAnalysis.Root> behind =
          inquiry.definitions().stream()
              .filter(root -> inquiry.requires.reads(index, root.definition()));
      check(Stream.concat(behind, Stream.of(requirement)).toList(), own, stops, index);
    }
  }

  /** The message is computed where the condition is false. */
  private void checkMessage(int index, boolean own) {
    Claim claim = inquiry.rules.requires().get(index);
    Expr message = claim.message();
    if (message != null && !(message instanceof Expr.Constant)) {
      Expr worded =
          Exprs.or(
              List.of(claim.condition(), new Expr.HasValue(message, message.place())),
              claim.place());
      check(
          List.of(inquiry.root(new Claim(worded, null, claim.place()))),
          own,
          inquiry.terms.truth(true),
          index);
    }
  }

  /** In the runs that meet the first so many {@code requires}, and a further condition. */
  private void check(List<PackageAnalysis.Root> roots, boolean own, Term further, int checked) {
    Map<FaultSite, List<Way>> sites = new LinkedHashMap<>();
    for (PackageAnalysis.Root root : roots) {
      for (FaultCondition hazard : filter.reportable(hazardsOf(root, own))) {
        sites
            .computeIfAbsent(FaultSite.of(hazard), site -> new ArrayList<>())
            .add(new Way(root.definition(), hazard.when(hazard.reached().and(further))));
      }
    }
    sites.keySet().removeAll(found.keySet());
    // Callees have many sites and seldom a fault, which one question settles.
    if (!own && sites.size() > 1) {
      List<FaultCondition> all =
          sites.values().stream().flatMap(List::stream).map(Way::hazard).toList();
      if (inquiry.inRange.ask(FaultCondition.anyReached(all), checked)
          instanceof Verdict.Impossible) {
        return;
      }
    }
    sites.forEach(
        (site, ways) -> check(site, ways, checked).ifPresent(finding -> found.put(site, finding)));
  }

  /** Those in its own text, or else those in the packages that it calls. */
  private static List<FaultCondition> hazardsOf(PackageAnalysis.Root root, boolean own) {
    List<FaultCondition> hazards = root.explored().hazards();
    if (hazards.isEmpty()) {
      return hazards;
    }
    Predicate<FaultCondition> isOwn =
        CalleeFaults.isOwnIn(requireNonNull(root.definition().value()));
    return hazards.stream().filter(own ? isOwn : isOwn.negate()).toList();
  }

  private Optional<Finding> check(FaultSite site, List<Way> ways, int checked) {
    List<FaultCondition> hazards = ways.stream().map(Way::hazard).toList();
    Verdict verdict = inquiry.inRange.ask(FaultCondition.anyReached(hazards), checked);
    if (verdict instanceof Verdict.Unknown unknown) {
      List<Way> late =
          ways.stream().map(way -> new Way(way.root(), way.hazard().ifGoingOn())).toList();
      return (late.equals(ways) ? Optional.<Finding>empty() : check(site, late, checked))
          .filter(finding -> finding.code() != Code.UNDECIDED)
          .or(() -> Optional.of(undecided(site, ways.get(0).root(), unknown.reason())));
    }
    if (!(verdict instanceof Verdict.Possible possible)) {
      return Optional.empty();
    }
    Definition root =
        ways.stream()
            .filter(way -> possible.model().holds(way.hazard().reached()))
            .findFirst()
            .orElseThrow()
            .root();
    Replay run = inquiry.replay(possible.model(), root, checked, inquiry.budget());
    Optional<Fault> fault = run.fault().filter(site::raised);
    if (fault.isEmpty()) {
      return Optional.of(undecided(site, root, run.doubt()));
    }
    Finding finding =
        site.finding(inquiry.owner(site.place(), root), fault.get(), "The run then fails")
            .withExample(run.example());
    if (site.table().isEmpty()) {
      return Optional.of(finding);
    }
    GapSearch gaps = new GapSearch(site.table().get(), inquiry.budget());
    gaps.search(hazards, condition -> inquiry.inRange.ask(condition, checked));
    return Optional.of(gaps.listedIn(finding));
  }

  private Finding undecided(FaultSite site, Definition root, String reason) {
    return Finding.undecided(site.place(), inquiry.owner(site.place(), root), site.claim(), reason);
  }
}
