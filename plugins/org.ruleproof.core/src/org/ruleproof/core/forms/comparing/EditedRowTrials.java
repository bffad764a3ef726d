package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyedRow;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.logic.PlainValues;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/**
 * Inputs that lead straight to the rows of a table that are edited. A run on them finds at once
 * what the solver may not find at all among many thousands of rows.
 */
final class EditedRowTrials {
  private static final int MOST_ROWS = 4;

  private EditedRowTrials() {}

  /** As {@link PackageRuns} takes them. */
  static List<Map<String, Value>> of(PackageVersions versions) {
    List<Map<String, Value>> trials = new ArrayList<>();
    Map<String, Table> newer = new HashMap<>();
    versions.newer.tables().forEach(table -> newer.put(table.symbol(), table));
    for (Equation equation : versions.older.equations()) {
      Exprs.walk(
          equation.value(),
          part -> {
            if (part instanceof Expr.Apply lookup && lookup.operator() instanceof Table was) {
              Table now = newer.remove(was.symbol());
              if (now != null && now.keys().equals(was.keys())) {
                Stream.concat(
                        CallableChanges.rowsBeyond(was, now).stream(),
                        CallableChanges.rowsBeyond(now, was).stream())
                    .limit(MOST_ROWS)
                    .forEach(row -> trials.add(leadingTo(row, was, lookup, versions)));
              }
            }
          });
    }
    return trials;
  }

  /** Sets the keys that are inputs as they stand. */
  private static Map<String, Value> leadingTo(
      KeyedRow row, Table table, Expr.Apply lookup, PackageVersions versions) {
    Map<String, Value> inputs = new HashMap<>();
    versions
        .older
        .inputs()
        .forEach(input -> inputs.put(versions.renamed(input.name()), anyValue(input)));
    for (int column = 0; column < table.keys().size(); column++) {
      Value key = anyValue(row.keys().column(column));
      if (key != null && lookup.parts().get(column) instanceof Expr.Read read) {
        Value given = ValueMapping.convert(key, table.keys().get(column), read.type());
        inputs.computeIfPresent(versions.renamed(read.variable().name()), (name, any) -> given);
      }
    }
    return inputs;
  }

  /** An end that the key holds, if it has one. */
  private static @Nullable Value anyValue(Key key) {
    return key.parts().stream()
        .flatMap(part -> Stream.of(part.low(), part.high()))
        .filter(end -> end != null && key.contains(end))
        .findFirst()
        .orElse(null);
  }

  /** Not zero, which would hide a factor. */
  private static Value anyValue(Input input) {
    return input.type().isNumber() && input.refinement().admits(Num.ONE)
        ? Num.ONE
        : PlainValues.within(input.refinement(), input.type());
  }
}
