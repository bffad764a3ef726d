package org.ruleproof.core.associons.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.store.Condition;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Workers;
import org.ruleproof.core.values.Value;

/**
 * Stops a run if an expression fails for values that match every term and that no filter rules out.
 * A join works an expression out as early as it can, also for values that a later term would
 * reject. So there a fault only drops the values, and a join of its own then settles it.
 */
final class ExpressionFaults {
  private final CompiledStatement equation;
  private final Workers workers;
  private final List<CompiledElement> expressions = new ArrayList<>();

  ExpressionFaults(CompiledStatement equation, Workers workers) {
    this.equation = equation;
    this.workers = workers;
    for (CompiledFilter filter : equation.filters()) {
      watch(filter.left);
      watch(filter.right);
    }
  }

  void watch(CompiledElement element) {
    if (!element.isPlain()) {
      expressions.add(element);
    }
  }

  /** The registers that expressions read. A join must try all their values. */
  IntList inputs() {
    IntList inputs = new IntArrayList();
    expressions.forEach(each -> inputs.addAll(each.inputs()));
    return inputs;
  }

  /** Settles the faults since the last call. The tuples must still be in the store. */
  void confirm() {
    if (!expressions.stream().filter(CompiledElement::takeFailed).toList().isEmpty()) {
      search();
    }
  }

  /** Looks for a fault, whether or not a join has met one. */
  void search() {
    for (CompiledElement expression : expressions) {
      List<Condition> conditions = new ArrayList<>();
      equation.statement().left().forEach(term -> conditions.add(equation.atom(term)));
      for (CompiledFilter filter : equation.filters()) {
        conditions.add(
            filter.testing((a, b) -> a == Value.ABSENT || b == Value.ABSENT || filter.holds(a, b)));
      }
      conditions.add(
          new Condition.Test(expression.inputs(), each -> fault(expression, each).isPresent()));
      Optional<int[]> found = LeastSolution.of(equation, conditions, expression.inputs(), workers);
      if (found.isPresent()) {
        throw new StoreLimitExceeded(finding(expression, found.get()), null);
      }
    }
    expressions.forEach(CompiledElement::takeFailed);
  }

  private static Optional<Fault> fault(CompiledElement expression, int[] registers) {
    try {
      expression.valueOrFault(registers);
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault);
    }
  }

  private Finding finding(CompiledElement expression, int[] registers) {
    Fault fault = fault(expression, registers).orElseThrow();
    String values =
        IntStream.of(expression.inputs().toIntArray())
            .distinct()
            .mapToObj(
                r ->
                    "%s = %s"
                        .formatted(
                            equation.unknowns().get(r),
                            Element.spelling(equation.elements().value(registers[r]))))
            .collect(Collectors.joining(", "));
    Code code =
        switch (fault.reason()) {
          case DIVISION_BY_ZERO -> Code.DIVISION_BY_ZERO;
          case BAD_INDEX -> Code.BAD_INDEX;
          case BAD_CONVERSION -> Code.FAILED_CONVERSION;
          case NO_BRANCH -> Code.INCOMPLETE_SELECT;
          default -> Code.ASSERTION_FAILS;
        };
    String advice = "It fails for %s. Rule such values out with a filter".formatted(values);
    return Finding.of(code, fault.place(), "", fault.getMessage())
        .withSeverity(Severity.ERROR)
        .advising(
            advice
                + (code == Code.FAILED_CONVERSION
                    ? ", or give a loaded column its type, as in `amount: decimal`."
                    : "."));
  }
}
