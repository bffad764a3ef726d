package org.ruleproof.core.forms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.checks.FastPass;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.checks.FormExampleCheck;
import org.ruleproof.core.forms.checks.NearbyPass;
import org.ruleproof.core.forms.groups.FormTemplate;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.limits.Budget;

/** A form as a rule file writes it: its rules all hold at once, in no order. */
public record PlainForm(Form form, FormTemplate template) implements FormBlock {
  /** One with no repeated group and no example. */
  public PlainForm(Form form) {
    this(form, FormTemplate.of(form));
  }

  @Override
  public FormBlock sizedFor(Collection<String> names, Budget budget) {
    return new PlainForm(template.withRoom(form, names, budget), template);
  }

  @Override
  public List<Finding> quickFindings() {
    List<Finding> cycles = basicFindings();
    return cycles.isEmpty() ? FastPass.of(form) : cycles;
  }

  @Override
  public List<Finding> basicFindings() {
    return form.dependencies().cycles();
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    List<Finding> findings = new ArrayList<>(ofValidStates(options));
    if (findings.stream().noneMatch(finding -> finding.code() == Code.INCONSISTENT)) {
      findings.addAll(FormExampleCheck.of(template, options));
    }
    return findings;
  }

  /**
   * What a summary leaves open may be decided with all the entries of a group, which takes longer.
   */
  private List<Finding> ofValidStates(CheckOptions options) {
    List<Finding> findings = FormCheck.of(form, options);
    long open = undecided(findings);
    return (open == 0 ? Optional.<Form>empty() : template.lessSummarised(form, options.budget()))
        .map(larger -> FormCheck.of(larger, options))
        .filter(again -> undecided(again) < open)
        .orElse(findings);
  }

  private static long undecided(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.code() == Code.UNDECIDED).count();
  }

  @Override
  public List<Finding> findingsNear(Predicate<Span> isEdited, CheckOptions options) {
    return NearbyPass.of(form, isEdited, options.budget());
  }
}
