package org.ruleproof.core.equations.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.PackageCall;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/**
 * The faults in the text of the packages that one calls. One that the callee's own check finds is
 * given as the callee gives it, and so is shown once however many calls reach it.
 */
final class CalleeFaults {
  private final PackageAnalysis caller;
  private final Map<EquationPackage, Map<FaultSite, Finding>> known = new HashMap<>();

  CalleeFaults(PackageAnalysis caller) {
    this.caller = caller;
  }

  /** Tells the faults that an expression meets without running a package. */
  static Predicate<FaultCondition> isOwnIn(Expr root) {
    Set<Span> places = new HashSet<>();
    List<Expr> runs = new ArrayList<>();
    PackageCall.walkOutsideRuns(
        root,
        part -> {
          places.add(part.place());
          if (part instanceof Expr.Chain chain) {
            chain.links().forEach(link -> places.add(link.place()));
          } else if (PackageCall.isOne(part)) {
            runs.add(part);
          }
        });
    return hazard -> runs.isEmpty() || places.contains(hazard.place());
  }

  /** What to report where the caller has found this at a site in a callee. */
  Optional<Finding> report(FaultSite site, Finding found) {
    List<EquationPackage> holders =
        callees().stream().filter(callee -> holds(callee, site.place())).toList();
    Optional<Finding> theirs =
        holders.stream()
            .map(callee -> known.computeIfAbsent(callee, this::check).get(site))
            .filter(Objects::nonNull)
            .findFirst();
    if (theirs.isPresent()) {
      return theirs;
    }
    // A callee excuses wrong codes and texts, and assumes even a `requires` that a call cannot
    // check.
    boolean provedByCallee =
        !holders.isEmpty()
            && site.reason() != Fault.Reason.MISSING_KEY
            && site.reason() != Fault.Reason.BAD_CONVERSION
            && holders.stream().allMatch(callee -> callee.requires().isEmpty());
    return found.code() == Code.UNDECIDED && provedByCallee
        ? Optional.empty()
        : Optional.of(caller.placed(found));
  }

  private Map<FaultSite, Finding> check(EquationPackage callee) {
    try (PackageAnalysis inquiry = caller.of(callee)) {
      return new FaultCheck(inquiry).ownFindings();
    }
  }

  private Set<EquationPackage> callees() {
    Set<EquationPackage> met = new LinkedHashSet<>(caller.rules.called());
    Deque<EquationPackage> open = new ArrayDeque<>(met);
    while (!open.isEmpty()) {
      open.remove().called().stream().filter(met::add).forEach(open::add);
    }
    return met;
  }

  private static boolean holds(EquationPackage rules, Span place) {
    return Stream.of(
            rules.definitions().stream().map(Definition::place),
            rules.requires().stream().map(Claim::place),
            rules.functions().stream()
                .map(Function::body)
                .filter(Objects::nonNull)
                .map(Expr::place))
        .flatMap(places -> places)
        .anyMatch(text -> text.encloses(place));
  }
}
