package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;

/** {@code never-applies}: a range that holds no value, at any depth of an input's type. */
final class EmptyRanges {
  private final Input input;
  private final List<Finding> found = new ArrayList<>();

  private EmptyRanges(Input input) {
    this.input = input;
  }

  static List<Finding> in(Input input) {
    EmptyRanges search = new EmptyRanges(input);
    search.visit(input.name(), input.refinement(), input.type());
    return search.found;
  }

  private void visit(String path, Refinement refinement, Type type) {
    Range range = refinement.range();
    Range size = refinement.size();
    if (range != null && range.closed(type).isEmpty()) {
      report(path, range + " is empty");
    } else if (size != null && !admitsSomeSize(size)) {
      report(path, "no size lies in " + size);
    } else if (refinement.element() != null && type instanceof Type.Container container) {
      visit(path + "[]", refinement.element(), container.element());
    } else if (type instanceof Type.RecordOf record) {
      refinement
          .fields()
          .forEach(
              (name, field) ->
                  visit(path + "." + name, field, requireNonNull(record.fields().get(name))));
    }
  }

  private static boolean admitsSomeSize(Range size) {
    Range whole = size.closed(Type.Basic.INTEGER);
    return !whole.isEmpty() && (whole.high() == null || whole.high().compareTo(Num.ZERO) >= 0);
  }

  private void report(String path, String reason) {
    String message = "`%s` can have no value: %s".formatted(path, reason);
    found.add(
        Finding.of(Code.NEVER_APPLIES, input.variable().place(), input.name(), message)
            .advising("Until that is fixed, every claim about it holds."));
  }
}
