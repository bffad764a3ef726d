package org.ruleproof.core.forms.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ruleproof.core.equations.analysis.FaultSite;
import org.ruleproof.core.equations.analysis.GapSearch;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.checks.FormHazards.Way;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.State;

/**
 * Answers that lead to a fault, in a rule, a {@code shown if} or an equation of the package that
 * the form uses. The state is valid but for the rules that the missing value is felt in.
 */
final class FormFaultCheck {
  private final FormCheckContext context;
  private final FormAnalysis analysis;
  private final AffectedRules.Index rules;

  private FormFaultCheck(FormCheckContext context) {
    this.context = context;
    analysis = context.analysis();
    rules = AffectedRules.Index.of(context.form());
  }

  static void run(FormCheckContext context) {
    Map<FaultSite, List<Way>> sites = FormHazards.of(context.analysis().encoding());
    if (!sites.isEmpty()) {
      sites.forEach(new FormFaultCheck(context)::examine);
    }
  }

  private void examine(FaultSite site, List<Way> ways) {
    Possibility open = null;
    for (int i = 0; i < ways.size(); i++) {
      Way way = ways.get(i);
      AffectedRules affected = new AffectedRules(analysis, rules, way.formula());
      Possibility possibility = affected.can(FaultCondition.anyReached(way.hazards()));
      if (possibility instanceof Possibility.Possible possible) {
        State state = possible.state();
        Optional<Fault> fault =
            way.formula().faultsIn(state).stream().filter(site::raised).findFirst();
        if (fault.isPresent()) {
          Finding finding = finding(site, ways.subList(i, ways.size()), fault.get());
          context.reportExample(
              finding,
              state,
              site.claim(),
              shows(site, way, fault.get()).and(affected::areAllThatBreak));
          return;
        }
        possibility = new Possibility.Open(FormCheckContext.NOT_SHOWN);
      }
      open = possibility instanceof Possibility.Open ? possibility : open;
    }
    if (open != null) {
      context.reportIfOpen(open, site.place(), ways.get(0).formula().subject(), site.claim());
    }
  }

  /** By its message too, or a plainer example might be that of a code that is not valid. */
  private static Predicate<State> shows(FaultSite site, Way way, Fault fault) {
    return state ->
        way.formula().faultsIn(state).stream()
            .anyMatch(met -> site.raised(met) && met.getMessage().equals(fault.getMessage()));
  }

  private Finding finding(FaultSite site, List<Way> ways, Fault fault) {
    Finding plain = site.finding(ways.get(0).formula().subject(), fault);
    Finding finding =
        plain
            .withSeverity(Severity.WARNING)
            .advising(
                "In `%s` it then has no value. %s"
                    .formatted(context.form().name(), plain.advice())
                    .strip());
    if (site.table().isEmpty()) {
      return finding;
    }
    GapSearch gaps = new GapSearch(site.table().get(), analysis.budget());
    ways.forEach(
        way ->
            gaps.search(way.hazards(), new AffectedRules(analysis, rules, way.formula())::check));
    return gaps.listedIn(finding);
  }
}
