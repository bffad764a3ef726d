package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.analysis.PackageAnalysis.Root;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.JavaEnvironment;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.PlainValues;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

/**
 * Rows that disagree, and rows that are hidden. Like a function, a table is judged by its calls;
 * with none, by any keys.
 */
final class TableCheck {
  private final PackageAnalysis inquiry;
  private final JavaCode java;
  private final boolean builtOn;
  private final List<Finding> found = new ArrayList<>();

  TableCheck(PackageAnalysis inquiry, JavaCode java, boolean builtOn) {
    this.inquiry = inquiry;
    this.java = java;
    this.builtOn = builtOn;
  }

  List<Finding> findings() {
    List<Table> tables =
        inquiry.rules.tables().stream()
            .filter(table -> table.policy() != HitPolicy.ALL)
            .filter(table -> table.policy() == HitPolicy.FIRST || table.rows().orderMatters())
            .toList();
    if (tables.isEmpty()) {
      return List.of();
    }
    List<Root> running =
        Stream.concat(
                inquiry.roots().stream().filter(root -> !inquiry.ensures().contains(root)),
                IntStream.range(0, inquiry.rules.requires().size()).mapToObj(inquiry::requirement))
            .toList();
    for (Table table : tables) {
      boolean own = inquiry.rules.owns(table.place());
      if (table.policy() == HitPolicy.UNIQUE) {
        overlaps(table, running, own);
      } else if (own) {
        found.addAll(new HiddenRowCheck(inquiry, table, everyCall(table, running)).findings());
      }
    }
    return found;
  }

  /** Nothing if no equation calls the table, or other blocks may. */
  private @Nullable TableCalls everyCall(Table table, List<Root> running) {
    if (builtOn || calls(table, running).sites().isEmpty()) {
      return null;
    }
    Stream<Root> expectations =
        inquiry.rules.examples().stream()
            .flatMap(example -> example.expectations().stream())
            .map(inquiry::root);
    return calls(
        table,
        Stream.of(running.stream(), inquiry.ensures().stream(), expectations)
            .flatMap(roots -> roots)
            .toList());
  }

  private TableCalls calls(Table table, List<Root> roots) {
    return TableCalls.of(
        table,
        inquiry.terms,
        roots.stream().flatMap(root -> root.explored().uses().stream()).toList());
  }

  /** The blocks that build on the package judge an inherited table by their own calls. */
  private void overlaps(Table table, List<Root> running, boolean own) {
    TableCalls called = calls(table, running);
    if (called.sites().isEmpty() && (builtOn || !own)) {
      return;
    }
    TableCalls calls =
        called.sites().isEmpty() ? TableCalls.withAnyKeys(table, inquiry.terms) : called;
    OverlapSearch search =
        new OverlapSearch(
            calls, (value, columns) -> inquiry.symbolic.explore(value, columns).result());
    search.run(
        inquiry.inRange::ask,
        (overlap, verdict) -> {
          if (!(verdict instanceof Verdict.Possible possible)) {
            found.add(overlap.undecided(((Verdict.Unknown) verdict).reason()));
            return;
          }
          Model model = possible.model();
          Optional<Finding> shown =
              calls == called
                  ? running.stream()
                      .filter(
                          root ->
                              model.holds(
                                  calls(table, List.of(root))
                                      .any(call -> search.clashes(overlap, call))))
                      .findFirst()
                      .flatMap(root -> confirmed(overlap, model, root.definition()))
                  : confirmed(overlap, model, calls.sites().get(0));
          found.add(shown.orElseGet(() -> overlap.undecided(RowOverlap.NOT_SHOWN)));
        });
  }

  private Optional<Finding> confirmed(RowOverlap overlap, Model model, Definition root) {
    Trial trial = new Trial(model, inquiry.replay(model, root).example());
    return overlap
        .metBy(requireNonNull(root.value()), trial, inquiry.budget())
        .map(clash -> overlap.finding(clash).withExample(trial.inputs));
  }

  private Optional<Finding> confirmed(RowOverlap overlap, Model model, TableCalls.Site anyCall) {
    List<Value> keys = anyCall.keys().stream().map(model::valueOf).toList();
    Trial trial = new Trial(model, Map.of());
    return overlap
        .clashAt(keys, trial, inquiry.budget())
        .map(overlap::finding)
        .map(finding -> trial.inputs.isEmpty() ? finding : finding.withExample(trial.inputs));
  }

  /** A run with some inputs, and with the model's for those that only the other row reads. */
  private final class Trial implements JavaEnvironment {
    final Map<String, Value> inputs;
    private final Model model;
    private final Map<Variable, Value> computed = new HashMap<>();

    Trial(Model model, Map<String, Value> inputs) {
      this.model = model;
      this.inputs = new LinkedHashMap<>(inputs);
    }

    @Override
    public JavaCode java() {
      return java;
    }

    @Override
    public @Nullable Value value(Variable variable) {
      return inquiry.rules.definitions().get(variable.slot()) instanceof Input input
          ? converted(inputs.computeIfAbsent(input.name(), name -> chosen(input)))
          : computed.get(variable);
    }

    private Value chosen(Input input) {
      Value value = model.valueOf(inquiry.symbolic.value(input).value());
      return input.refinement().admits(value)
          ? value
          : PlainValues.within(input.refinement(), input.type());
    }

    @Override
    public @Nullable Expr definition(Variable variable) {
      return inquiry.rules.definitions().get(variable.slot()).value();
    }

    @Override
    public void computed(Variable variable, Value value) {
      computed.put(variable, value);
    }
  }
}
