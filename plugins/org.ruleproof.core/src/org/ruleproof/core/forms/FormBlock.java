package org.ruleproof.core.forms;

import java.util.List;
import java.util.Map;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;

/** A block whose meaning is a form: a form itself, a feature model or a workbook. */
public interface FormBlock extends Block {
  Form form();

  @Override
  default String kind() {
    return "form";
  }

  @Override
  default String name() {
    return form().name();
  }

  @Override
  default Span place() {
    return form().place();
  }

  /** An {@code undecided} for each part of the block that its form lacks. */
  default List<Finding> leftOut() {
    return List.of();
  }

  /** The errors that stop no command, since the form has an unknown value in place of each. */
  default List<Finding> passedOver() {
    return List.of();
  }

  /** What is possible after these answers. See {@link Configurator}. */
  default Status status(Map<Variable, Value> answers, Status.Method method, Budget budget) {
    try (Configurator configurator = new Configurator(form(), budget)) {
      return configurator.status(answers, method);
    }
  }
}
