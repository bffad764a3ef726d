package org.ruleproof.core.forms.checks;

import static org.ruleproof.core.forms.ar.ArGraph.SELECTED;
import static org.ruleproof.core.forms.ar.ArGraph.UNSELECTED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.ar.ActionResponse;
import org.ruleproof.core.forms.ar.AlgorithmA;
import org.ruleproof.core.forms.ar.AlgorithmB;
import org.ruleproof.core.forms.ar.GreedyCompletion;
import org.ruleproof.core.forms.encoding.StateQuery;
import org.ruleproof.core.forms.model.FeatureTree;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Cancellation;

/**
 * What Algorithms A and B find in a form that has no cycle, without causes. Each finding is one
 * that {@link FormCheck} gives too.
 *
 * <p>That check keeps quiet about what only follows from a larger fault: about everything in an
 * inconsistent form, and about the options of a dead menu. The algorithms can miss such a fault, so
 * a finding waits here for a valid state that rules it out, and is otherwise left to the solver.
 */
public final class FastPass implements FormFacts {
  /** Probing is quadratic at worst. It and the later trials each stop after so many steps. */
  private static final int STEPS = 100_000;

  private static final int STEPS_FOR_A_NODE = 40;

  private final Form form;
  private final ActionResponse graph;
  private final AlgorithmA q;
  private final long steps;
  private final Map<Rule, Integer> responses = new LinkedHashMap<>();

  private final List<Finding> findings = new ArrayList<>();
  private @Nullable GreedyCompletion completion;
  private long trialStepsLeft;

  private FastPass(Form form) {
    this.form = form;
    graph = new ActionResponse(form);
    q = new AlgorithmA(graph.graph());
    steps = STEPS + (long) STEPS_FOR_A_NODE * graph.graph().size();
    trialStepsLeft = steps;
    graph.responses().forEach(response -> responses.put(response.rule(), response.node()));
  }

  public static List<Finding> of(Form form) {
    FastPass pass = new FastPass(form);
    return pass.run(
        () -> {
          SectionCheck.run(pass);
          ItemCheck.run(pass);
          ConditionCheck.run(pass);
        });
  }

  public static List<Finding> of(FeatureTree model) {
    FastPass pass = new FastPass(model.form());
    return pass.run(() -> FeatureCheck.run(pass, model));
  }

  private List<Finding> run(Runnable checks) {
    int[] tried =
        IntStream.concat(
                IntStream.range(0, form.items().size()),
                responses.values().stream().mapToInt(node -> node))
            .toArray();
    if (!q.assumeFixed() || !AlgorithmB.probe(q, tried, Cancellation.NEVER, steps)) {
      return List.of(FormCheck.inconsistent(form));
    }
    checks.run();
    return findings;
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public boolean isNever(Item item, boolean selected) {
    return q.status(node(item)) == (selected ? UNSELECTED : SELECTED);
  }

  @Override
  public boolean follows(Item feature, Item parent) {
    long before = q.steps();
    boolean refuted =
        trialStepsLeft > 0 && q.refutes(node(parent), SELECTED, node(feature), UNSELECTED);
    trialStepsLeft -= q.steps() - before;
    return refuted;
  }

  /** The graph has no node for the condition of a let. */
  @Override
  public boolean neverApplies(List<Rule> instances) {
    return instances.stream()
        .map(responses::get)
        .allMatch(node -> node != null && q.status(node) == UNSELECTED);
  }

  @Override
  public boolean areNeverShown(List<Section> instances) {
    return instances.stream()
        .allMatch(section -> nodes(section).anyMatch(node -> q.status(node) == UNSELECTED));
  }

  @Override
  public boolean mayShow(@Nullable Section section) {
    List<Item.ShownIf> conditions = Section.conditionsOf(section);
    return conditions.isEmpty()
        || isShownBy(state -> state.allHold(conditions), nodes(section).toArray());
  }

  private IntStream nodes(@Nullable Section section) {
    return Section.conditionsOf(section).stream().flatMapToInt(each -> graph.node(each).stream());
  }

  @Override
  public boolean maySelect(Item item) {
    return !isNever(item, true) && isShownBy(s -> s.isSelected(item.variable()), node(item));
  }

  @Override
  public boolean mayApply(Rule rule) {
    return isShownBy(state -> state.applies(rule), Objects.requireNonNull(responses.get(rule)));
  }

  @Override
  public void reportImpossible(Finding finding, StateQuery question) {
    if (isShownBy(state -> true)) {
      findings.add(finding);
    }
  }

  private boolean isShownBy(Predicate<State> test, int... selected) {
    if (completion == null) {
      completion = new GreedyCompletion(form, graph, q, steps);
    }
    return completion.finds(test, selected);
  }

  private int node(Item item) {
    return graph.node(item.variable());
  }
}
