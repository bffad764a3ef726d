package org.ruleproof.formats.uvl;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Suppression;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * One UVL file as written.
 *
 * @param features the tree, each feature before those under it
 * @param constraints the lines under {@code constraints}
 */
record UvlFile(
    Source source,
    String namespace,
    List<Import> imports,
    List<Feature> features,
    List<Constraint> constraints,
    Set<Suppression> suppressions,
    List<Finding> problems) {

  /** {@code folder.File as alias}. */
  record Import(String path, String alias, Span place) {}

  /**
   * A line of the tree.
   *
   * @param group the one that it is in, or null for the root
   * @param type of a typed feature
   * @param clones its {@code cardinality}
   */
  record Feature(
      String name,
      Span place,
      @Nullable Group group,
      @Nullable Type type,
      Bounds clones,
      Attributes attributes) {}

  /**
   * A line such as {@code alternative} or {@code [1..3]}.
   *
   * @param parent the index of the feature that it is under
   * @param mandatory whether every member must be selected
   */
  record Group(int parent, boolean mandatory, Bounds bounds, Span place) {}

  /** {@code [least..most]}. */
  record Bounds(int least, int most) {
    /** What {@code *} stands for. */
    static final int MANY = Integer.MAX_VALUE;

    static final Bounds ONE = new Bounds(1, 1);
    static final Bounds ANY = new Bounds(0, MANY);
  }

  /** What stands in a feature's braces. A nested key is joined to its parent's by a dot. */
  record Attributes(Map<String, Value> values, List<Constraint> constraints) {
    static final Attributes NONE = new Attributes(Map.of(), List.of());
  }

  /** A formula and its whole text, outer brackets included. */
  record Constraint(Formula formula, Span place) {
    static Constraint parse(Line line, Budget budget) {
      UvlToken first = line.peek();
      Formula formula = FormulaParser.parse(line, budget);
      return new Constraint(formula, line.spanFrom(first));
    }
  }
}
