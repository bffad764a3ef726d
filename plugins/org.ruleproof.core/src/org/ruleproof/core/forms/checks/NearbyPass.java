package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.NearbyRules;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;

/**
 * What the rules around an edit make impossible, for an editor to show while a large form is being
 * checked. More rules only forbid more, so each finding and its causes hold of the whole form.
 */
public final class NearbyPass implements FormFacts {
  /** How many rules and variables it looks at. A form of no more is soon checked whole. */
  private static final int SIZE = 120;

  private final NearbyRules near;
  private final FormAnalysis analysis;
  private final List<Finding> findings = new ArrayList<>();

  private NearbyPass(NearbyRules near, FormAnalysis analysis) {
    this.near = near;
    this.analysis = analysis;
  }

  public static List<Finding> of(Form form, Predicate<Span> isEdited, Budget budget) {
    return form.size() <= SIZE
        ? List.of()
        : of(form, new NearbyRules(form, isEdited, SIZE), budget);
  }

  public static List<Finding> of(Form form, NearbyRules near, Budget budget) {
    List<Rule> ranges =
        form.ranges().stream()
            .filter(range -> range.mentions().stream().anyMatch(near::has))
            .toList();
    List<Rule> rules = form.rules().stream().filter(near::has).toList();
    try (FormAnalysis analysis =
        new FormAnalysis(form, ranges, rules, Deadline.impatient(budget))) {
      NearbyPass pass = new NearbyPass(near, analysis);
      Possibility any = analysis.can(StateQuery.ANY_STATE);
      if (any instanceof Possibility.Impossible) {
        pass.reportImpossible(FormCheck.inconsistent(form), StateQuery.ANY_STATE);
      } else if (any instanceof Possibility.Possible) {
        SectionCheck.run(pass);
        ItemCheck.run(pass);
        ConditionCheck.run(pass);
      }
      return pass.findings;
    }
  }

  @Override
  public Form form() {
    return analysis.form();
  }

  @Override
  public boolean isNever(Item item, boolean selected) {
    return near.has(item.variable()) && isImpossible(StateQuery.whether(item.variable(), selected));
  }

  @Override
  public boolean follows(Item feature, Item parent) {
    return near.has(feature.variable()) && isImpossible(FeatureCheck.without(feature, parent));
  }

  @Override
  public boolean areNever(List<Item> instances, boolean selected) {
    return instances.stream().anyMatch(item -> near.has(item.variable()))
        && isImpossible(
            StateQuery.any(instances, item -> StateQuery.whether(item.variable(), selected)));
  }

  @Override
  public boolean neverApplies(List<Rule> instances) {
    return instances.stream().anyMatch(near::has)
        && isImpossible(StateQuery.any(instances, StateQuery::applies));
  }

  @Override
  public boolean areNeverShown(List<Section> instances) {
    return instances.stream()
            .flatMap(section -> Section.conditionsOf(section).stream())
            .anyMatch(shownIf -> Exprs.reads(shownIf.condition()).stream().anyMatch(near::has))
        && isImpossible(StateQuery.any(instances, StateQuery::shown));
  }

  @Override
  public boolean mayShow(@Nullable Section section) {
    return section == null || !isImpossible(StateQuery.shown(section));
  }

  /** As far as the rules nearby tell. If others make its menu dead, that replaces the finding. */
  @Override
  public boolean maySelect(Item item) {
    return !isImpossible(StateQuery.whether(item.variable(), true));
  }

  @Override
  public boolean mayApply(Rule rule) {
    return false;
  }

  @Override
  public void reportImpossible(Finding finding, StateQuery question) {
    findings.add(finding.because(analysis.explain(question)));
  }

  private boolean isImpossible(StateQuery question) {
    return analysis.can(question) instanceof Possibility.Impossible;
  }
}
