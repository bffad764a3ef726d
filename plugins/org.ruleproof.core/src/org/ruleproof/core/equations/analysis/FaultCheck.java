package org.ruleproof.core.equations.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Verdict;

/** Inputs that make a run of a package fail. A function is judged by how it is called. */
final class FaultCheck {
  /** When computing a root faults at some site. */
  private record Way(Definition root, FaultCondition hazard) {}

  private final PackageAnalysis inquiry;

  FaultCheck(PackageAnalysis inquiry) {
    this.inquiry = inquiry;
  }

  List<Finding> findings() {
    List<PackageAnalysis.Root> roots = inquiry.roots();
    InputOrigin origin = inquiry.symbolic.origin();
    FaultFilter filter =
        new FaultFilter(
            roots.stream().flatMap(root -> root.explored().hazards().stream()).toList(),
            origin,
            origin);
    Map<FaultSite, List<Way>> sites = new LinkedHashMap<>();
    for (PackageAnalysis.Root root : roots) {
      for (FaultCondition hazard : filter.reportable(root.explored().hazards())) {
        sites
            .computeIfAbsent(FaultSite.of(hazard), site -> new ArrayList<>())
            .add(new Way(root.definition(), hazard));
      }
    }
    return sites.entrySet().stream()
        .flatMap(site -> check(site.getKey(), site.getValue()).stream())
        .toList();
  }

  private Optional<Finding> check(FaultSite site, List<Way> ways) {
    List<FaultCondition> hazards = ways.stream().map(Way::hazard).toList();
    Verdict verdict = inquiry.inRange.ask(FaultCondition.anyReached(hazards));
    if (verdict instanceof Verdict.Unknown unknown) {
      return Optional.of(undecided(site, ways.get(0).root(), unknown.reason()));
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
    Replay run = inquiry.replay(possible.model(), root);
    Optional<Fault> fault = run.fault().filter(site::raised);
    if (fault.isEmpty()) {
      return Optional.of(undecided(site, root, run.doubt()));
    }
    Finding finding =
        site.finding(inquiry.owner(site.place(), root), fault.get(), "The run then fails")
            .withExample(run.inputs());
    if (site.table().isEmpty()) {
      return Optional.of(finding);
    }
    GapSearch gaps = new GapSearch(site.table().get(), inquiry.budget());
    gaps.search(hazards, inquiry.inRange::ask);
    return Optional.of(gaps.listedIn(finding));
  }

  private Finding undecided(FaultSite site, Definition root, String reason) {
    return Finding.undecided(site.place(), inquiry.owner(site.place(), root), site.claim(), reason);
  }
}
