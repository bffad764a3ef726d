package org.ruleproof.ui.tryit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;

/**
 * What a row of the view is. A row keeps its widgets, and so the focus, while this stays equal.
 *
 * @param name the key of its answer
 * @param hint what to type, shown in an empty box
 */
record TrialField(Kind kind, String name, String label, String hint, List<String> choices) {
  enum Kind {
    /** A box to type in, or a list to choose from if there are choices. */
    ENTRY,
    TICK,
    /** A tick under a heading. */
    OPTION,
    HEADING,
    /** A computed value. */
    RESULT
  }

  static TrialField of(Kind kind, String name, String label) {
    return new TrialField(kind, name, label, "", List.of());
  }

  static TrialField entry(Variable variable, String label, @Nullable Range range) {
    Type type = variable.type();
    List<String> choices =
        type instanceof Type.Enumeration enumeration
            ? enumeration.literals()
            : type == Type.Basic.BOOLEAN ? List.of("true", "false") : List.of();
    String hint =
        range != null ? range.toString() : type == Type.Basic.DATE ? "YYYY-MM-DD" : type.toString();
    return new TrialField(
        Kind.ENTRY, variable.name(), label.isEmpty() ? variable.name() : label, hint, choices);
  }
}
