package org.ruleproof.diagrams.browsing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Value;
import org.ruleproof.diagrams.builders.RunValues;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.graph.GraphKind;

/**
 * What the reader wants to see. It names elements by ID, so it outlasts edits.
 *
 * @param outer the part of the block's diagram, which is kept while a finding is shown
 * @param explained the finding whose picture takes the diagram's place
 * @param trials the items that are tried, each as selected or unselected, in that order
 * @param run the run that is being stepped through on a data flow diagram
 * @param values the run of a package that its dependency graph shows
 */
public record Request(
    GraphKind kind,
    GraphScope outer,
    @Nullable Explained explained,
    Focus focus,
    Map<String, Boolean> trials,
    Run run,
    @Nullable RunValues values) {

  /** A finding, and the part of its picture that is shown. */
  public record Explained(Finding finding, GraphScope scope) {}

  public Request {
    trials = Collections.unmodifiableMap(new LinkedHashMap<>(trials));
  }

  /** The plain diagram, from the top. */
  public static Request of(GraphKind kind) {
    return new Request(kind, GraphScope.TOP, null, Focus.NOTHING, Map.of(), Run.START, null);
  }

  /** Of the finding's picture if there is one, and else of the diagram. */
  public GraphScope scope() {
    return explained == null ? outer : explained.scope;
  }

  public Request within(GraphScope scope) {
    return explained == null
        ? new Request(kind, scope, null, focus, trials, run, values)
        : new Request(
            kind, outer, new Explained(explained.finding, scope), focus, trials, run, values);
  }

  /**
   * Shows a finding. Its trace is shown on the diagram itself, where it can be stepped through; its
   * example stays on a package's graph afterwards.
   */
  public Request explaining(Finding finding) {
    if (kind == GraphKind.DATAFLOW && !finding.trace().isEmpty()) {
      return cleared().unexplained().running(Run.through(finding.trace(), finding.loop()));
    }
    Map<String, Value> example = finding.example();
    RunValues shown =
        example == null
            ? values
            : new RunValues("the counterexample on line " + finding.place().line(), example);
    return new Request(
        kind, outer, new Explained(finding, GraphScope.TOP), Focus.NOTHING, Map.of(), run, shown);
  }

  /** Back to the diagram. */
  public Request unexplained() {
    return new Request(kind, outer, null, focus, trials, run, values);
  }

  public Request focusing(Focus changed) {
    return new Request(kind, outer, explained, changed, trials, run, values);
  }

  public Request running(Run changed) {
    return new Request(kind, outer, explained, focus, trials, changed, values);
  }

  public Request showing(@Nullable RunValues changed) {
    return new Request(kind, outer, explained, focus, trials, run, changed);
  }

  /** Tries an item as selected, the next time as unselected, and then no more. */
  public Request trying(String item) {
    Map<String, Boolean> changed = new LinkedHashMap<>(trials);
    Boolean before = changed.remove(item);
    if (before == null || before) {
      changed.put(item, before == null);
    }
    return new Request(kind, outer, explained, focus, changed, run, values);
  }

  /** With no focus and no trials. */
  public Request cleared() {
    return new Request(kind, outer, explained, Focus.NOTHING, Map.of(), run, values);
  }
}
