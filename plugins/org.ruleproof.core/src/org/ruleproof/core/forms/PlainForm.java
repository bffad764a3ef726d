package org.ruleproof.core.forms;

import java.util.List;
import java.util.function.Predicate;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.checks.FastPass;
import org.ruleproof.core.forms.checks.FormCheck;
import org.ruleproof.core.forms.checks.NearbyPass;
import org.ruleproof.core.forms.model.Form;

/** A form as a rule file writes it: its rules all hold at once, in no order. */
public record PlainForm(Form form) implements FormBlock {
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
    return FormCheck.of(form, options);
  }

  @Override
  public List<Finding> findingsNear(Predicate<Span> isEdited, CheckOptions options) {
    return NearbyPass.of(form, isEdited, options.budget());
  }
}
