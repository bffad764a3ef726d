package org.ruleproof.core.forms.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.analysis.FaultSite;
import org.ruleproof.core.equations.analysis.GapSearch;
import org.ruleproof.core.equations.analysis.RecursionCheck;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.checks.FormHazards.Way;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.model.FormExpression;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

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
    FormHazards hazards = new FormHazards(context.analysis().encoding());
    Map<FaultSite, List<Way>> sites = hazards.bySite();
    if (!sites.isEmpty()) {
      sites.forEach(new FormFaultCheck(context)::examine);
    }
    hazards.unprovedCalls().forEach((function, when) -> examineCalls(context, function, when));
  }

  private static void examineCalls(FormCheckContext context, Function function, Term reached) {
    FormAnalysis analysis = context.analysis();
    Verdict verdict = analysis.check(reached, analysis.all());
    if (verdict instanceof Verdict.Possible possible) {
      Map<Variable, Value> answers = analysis.encoding().answersIn(possible.model());
      context.report(RecursionCheck.undecided(function, ifEndless(analysis, answers)));
    } else if (verdict instanceof Verdict.Unknown) {
      context.report(RecursionCheck.undecided(function, null));
    }
  }

  /** The answers by name, if a trial with them does not end. */
  private static @Nullable Map<String, Value> ifEndless(
      FormAnalysis analysis, Map<Variable, Value> answers) {
    try {
      State.of(analysis.form(), answers, RecursionCheck.trial(analysis.budget())).faults();
      return null;
    } catch (LimitExceeded endless) {
      Map<String, Value> named = new LinkedHashMap<>();
      analysis.form().items().stream()
          .filter(item -> answers.getOrDefault(item.variable(), Value.ABSENT) != Value.ABSENT)
          .forEach(item -> named.put(item.name(), answers.get(item.variable())));
      return named;
    }
  }

  private void examine(FaultSite site, List<Way> ways) {
    Possibility open = null;
    for (int i = 0; i < ways.size(); i++) {
      Way way = ways.get(i);
      AffectedRules affected = new AffectedRules(analysis, rules, way.formula());
      Possibility possibility = affected.can(FaultCondition.anyReached(way.hazards()));
      List<FaultCondition> late =
          possibility instanceof Possibility.Open
              ? way.hazards().stream().map(FaultCondition::ifGoingOn).toList()
              : way.hazards();
      if (!late.equals(way.hazards())
          && affected.can(FaultCondition.anyReached(late))
              instanceof Possibility.Possible worthARun) {
        possibility = worthARun;
      }
      if (possibility instanceof Possibility.Possible possible) {
        State state = possible.state();
        Optional<Fault> fault =
            way.formula().faultsIn(state).stream().filter(site::raised).findFirst();
        if (fault.isPresent() && isConstantOutOfRange(site, way.formula())) {
          context.report(defaultOutOfRange(site, way.formula().subject(), fault.get()));
          return;
        } else if (fault.isPresent()) {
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

  private static boolean isConstantOutOfRange(FaultSite site, FormExpression formula) {
    return formula.role() == FormExpression.Role.DEFAULT
        && site.reason() == Fault.Reason.DECLARED_RANGE
        && site.place().equals(formula.expression().place())
        && Exprs.reads(formula.expression()).isEmpty();
  }

  /** No answer bears on it, so it has no example. */
  private static Finding defaultOutOfRange(FaultSite site, String input, Fault fault) {
    String message = "the default of `" + input + "` is out of range: " + fault.getMessage();
    return Finding.of(Code.ASSERTION_FAILS, site.place(), input, message)
        .withSeverity(Severity.WARNING)
        .advising("Change the default, or widen the range.");
  }

  /** By its message too, or a plainer example might be that of a code that is not valid. */
  private static Predicate<State> shows(FaultSite site, Way way, Fault fault) {
    return state ->
        way.formula().faultsIn(state).stream()
            .anyMatch(met -> site.raised(met) && met.getMessage().equals(fault.getMessage()));
  }

  /** A division is reported on the line where its rule starts: `ignore` comments stand there. */
  private static Finding onFirstLine(Finding finding, @Nullable Rule rule) {
    Span place = finding.place();
    return rule == null || (rule.place().encloses(place) && rule.place().line() == place.line())
        ? finding
        : finding.restated(rule.place(), finding.message(), finding.because());
  }

  private Finding finding(FaultSite site, List<Way> ways, Fault fault) {
    String effect = "In `" + context.form().name() + "` it then has no value";
    Finding finding =
        site.finding(ways.get(0).formula().subject(), fault, effect).withSeverity(Severity.WARNING);
    if (site.table().isEmpty()) {
      return site.reason() == Fault.Reason.DIVISION_BY_ZERO
          ? onFirstLine(finding, ways.get(0).formula().rule())
          : finding;
    }
    GapSearch gaps = new GapSearch(site.table().get(), analysis.budget());
    ways.forEach(
        way ->
            gaps.search(way.hazards(), new AffectedRules(analysis, rules, way.formula())::check));
    return gaps.listedIn(finding);
  }
}
