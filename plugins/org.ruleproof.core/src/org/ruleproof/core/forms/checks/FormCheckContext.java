package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.forms.run.Status;

/** One check of a form: the questions that it asks, and the findings with their evidence. */
final class FormCheckContext implements FormFacts {
  /**
   * How many causes the findings of one form may cite together. Each link of a chain of rules cites
   * all before it, so without a bound the report would be quadratic.
   */
  private static final int CITATIONS = 200_000;

  /** How many variables and rules may be evaluated for its examples. Each try takes them all. */
  private static final long EVALUATIONS = 50_000_000;

  static final String NOT_SHOWN =
      "the answers that the solver found do not show it when they are tried";

  private final FormAnalysis analysis;
  private final boolean explainInfos;
  private final boolean mayBeInconsistent;
  private final Set<String> never;
  private final Set<String> always;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Section, Possibility> shown = new HashMap<>();

  /** What has been said, so that nothing is said again of another entry. */
  private final Set<Object> said = new HashSet<>();

  private long citationsLeft = CITATIONS;
  private long evaluationsLeft = EVALUATIONS;

  /** With what is known of the status of the items, before any answer. */
  FormCheckContext(FormAnalysis analysis, boolean explainInfos, Status status) {
    this.analysis = analysis;
    this.explainInfos = explainInfos;
    mayBeInconsistent = status.isOpen();
    never = new HashSet<>(status.never());
    always = new HashSet<>(status.always());
  }

  @Override
  public Form form() {
    return analysis.form();
  }

  @Override
  public boolean isNever(Item item, boolean selected) {
    return (selected ? never : always).contains(item.name());
  }

  @Override
  public boolean follows(Item feature, Item parent) {
    Possibility without = analysis.can(FeatureCheck.without(feature, parent));
    reportIfOpen(without, feature.place(), feature.name(), "it is optional");
    return without instanceof Possibility.Impossible;
  }

  @Override
  public boolean neverApplies(List<Rule> instances) {
    Rule rule = instances.get(0);
    if (rule.isUnconditional()) {
      return false;
    }
    Possibility applies = analysis.can(StateQuery.any(instances, StateQuery::applies));
    reportIfOpen(
        applies, rule.place(), ConditionCheck.subject(rule, form()), "this rule can apply");
    return applies instanceof Possibility.Impossible;
  }

  @Override
  public boolean areNeverShown(List<Section> instances) {
    Possibility any = analysis.can(StateQuery.any(instances, StateQuery::shown));
    String name = SectionCheck.declaredName(instances.get(0));
    reportIfOpen(any, instances.get(0).place(), name, "`" + name + "` can be shown");
    return any instanceof Possibility.Impossible;
  }

  @Override
  public boolean mayShow(@Nullable Section section) {
    return section == null
        || !(shown.computeIfAbsent(section, key -> analysis.can(StateQuery.shown(key)))
            instanceof Possibility.Impossible);
  }

  @Override
  public boolean maySelect(Item item) {
    return !isNever(item, true);
  }

  @Override
  public boolean mayApply(Rule rule) {
    return true;
  }

  FormAnalysis analysis() {
    return analysis;
  }

  List<Finding> findings() {
    return findings;
  }

  void report(Finding finding) {
    if (form().groups().isEmpty()
        || said.add(List.of(finding.code(), finding.place(), finding.message()))) {
      findings.add(finding);
    }
  }

  @Override
  public void reportImpossible(Finding finding, StateQuery question) {
    reportImpossible(finding, () -> analysis.explain(question));
  }

  /** The causes are added to any that the finding has. */
  void reportImpossible(Finding finding, Supplier<List<Cause>> because) {
    if (finding.severity() == Severity.INFO && !explainInfos) {
      report(finding);
    } else if (citationsLeft <= 0) {
      report(finding.advising("Its causes are left out: other findings cite so many already."));
    } else {
      List<Cause> causes = new ArrayList<>(because.get());
      citationsLeft -= causes.size();
      causes.addAll(finding.because());
      report(finding.because(causes));
    }
  }

  /**
   * Reports something possible, with answers that show it once they have been replayed.
   *
   * @param question worded to follow "whether"
   * @param shows tells by evaluation alone whether a state is an example
   */
  void reportIfPossible(
      Possibility possibility, Finding finding, String question, Predicate<State> shows) {
    if (possibility instanceof Possibility.Possible possible) {
      reportExample(finding, possible.state(), question, shows);
    } else {
      reportIfOpen(possibility, finding.place(), finding.subject(), question);
    }
  }

  void reportExample(Finding finding, State state, String question, Predicate<State> shows) {
    reportExample(
        example -> finding,
        Finding.undecided(finding.place(), finding.subject(), question, NOT_SHOWN),
        state,
        shows);
  }

  /** The same for a finding that is worded from its example, or else stays open. */
  void reportExample(
      Function<State, Finding> finding, Finding open, State state, Predicate<State> shows) {
    if (!shows.test(state)) {
      report(open);
    } else if (evaluationsLeft <= 0) {
      report(
          finding
              .apply(state)
              .advising("Its example is left out: other findings have so many already."));
    } else {
      State plainest =
          state.plainest(
              plainer -> {
                evaluationsLeft -= form().size();
                return shows.test(plainer);
              });
      report(finding.apply(plainest).withExample(plainest.answers()));
    }
  }

  /** While it is open whether there is a valid state, so is nearly all else: that is said once. */
  void reportIfOpen(Possibility possibility, Span place, String subject, String question) {
    if (possibility instanceof Possibility.Open open && !mayBeInconsistent) {
      report(Finding.undecided(place, subject, question, open.reason()));
    }
  }
}
