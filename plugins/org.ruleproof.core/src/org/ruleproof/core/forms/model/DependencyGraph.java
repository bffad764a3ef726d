package org.ruleproof.core.forms.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.graphs.Digraph;

/**
 * Which variables of a form depend on which (section 7), through lets, {@code shown if} conditions,
 * defaults, equations and the options of a menu. Immutable.
 */
public final class DependencyGraph {
  private static final int MOST_NAMES_OF_A_LOOP = 12;

  /**
   * {@code user dep used}.
   *
   * @param source the rule that says so, or null from an option to its menu
   */
  public record Edge(Variable used, Variable user, @Nullable Cause source) {}

  private final Form form;
  private final List<Edge> edges = new ArrayList<>();
  private final int[] firstEdge;
  private final Digraph graph;
  private final List<Variable> order;

  DependencyGraph(Form form) {
    this.form = form;
    graph = new Digraph(form.variables().size());
    firstEdge = new int[graph.size() + 1];
    for (Variable variable : form.variables()) {
      firstEdge[form.indexOf(variable)] = edges.size();
      addEdgesInto(variable);
    }
    firstEdge[graph.size()] = edges.size();
    order =
        edges.isEmpty()
            ? form.variables()
            : Arrays.stream(graph.topologicalOrder()).mapToObj(form.variables()::get).toList();
  }

  private void addEdgesInto(Variable user) {
    for (Item.ShownIf shownIf : form.shownIfs(user)) {
      addEdges(Exprs.reads(shownIf.condition()), user, shownIf.source());
    }
    for (Rule let : form.lets(user)) {
      Set<Variable> used = new LinkedHashSet<>();
      let.expressions().forEach(expression -> used.addAll(Exprs.reads(expression)));
      addEdges(used, user, let.source());
      let.conditions()
          .forEach(each -> addEdges(Exprs.reads(each.condition()), user, each.source()));
    }
    Item.Default fallback = form.defaultOf(user);
    if (fallback != null) {
      addEdges(Exprs.reads(fallback.value()), user, fallback.source());
    }
    Form.Equation equation = form.equation(user);
    if (equation != null) {
      addEdges(Exprs.reads(equation.value()), user, equation.source());
    }
    Item item = form.item(user);
    if (item != null && !item.options().isEmpty()) {
      addEdges(item.options().stream().map(Item::variable).toList(), user, null);
    }
  }

  private void addEdges(Collection<Variable> used, Variable user, @Nullable Cause source) {
    for (Variable variable : used) {
      edges.add(new Edge(variable, user, source));
      graph.addEdge(form.indexOf(variable), form.indexOf(user));
    }
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  /** What a variable depends on directly. */
  public List<Variable> uses(Variable user) {
    int first = firstEdge[form.indexOf(user)];
    int end = firstEdge[form.indexOf(user) + 1];
    return first == end ? List.of() : edges.subList(first, end).stream().map(Edge::used).toList();
  }

  /** The rules that define these variables, and all that they depend on. */
  public Set<Cause> sourcesBehind(List<Variable> variables) {
    Set<Cause> sources = new LinkedHashSet<>();
    Set<Variable> met = new HashSet<>(variables);
    Deque<Variable> open = new ArrayDeque<>(variables);
    while (!open.isEmpty()) {
      Variable next = open.pop();
      form.shownIfs(next).forEach(shownIf -> sources.add(shownIf.source()));
      for (Rule let : form.lets(next)) {
        sources.add(let.source());
        let.conditions().forEach(shownIf -> sources.add(shownIf.source()));
      }
      Optional.ofNullable(form.defaultOf(next)).ifPresent(each -> sources.add(each.source()));
      Optional.ofNullable(form.equation(next))
          .ifPresent(equation -> sources.add(equation.source()));
      uses(next).stream().filter(met::add).forEach(open::push);
    }
    return sources;
  }

  /**
   * The cone of influence of some variables: the items and unknowns that they rest on, by slot. A
   * menu stands for its options, which must have no {@code shown if} or let of their own.
   */
  public Set<Variable> answersBehind(Stream<Variable> variables) {
    Set<Variable> met = new HashSet<>();
    Set<Variable> found = new TreeSet<>(Comparator.comparingInt(Variable::slot));
    Deque<Variable> open = variables.collect(Collectors.toCollection(ArrayDeque::new));
    while (!open.isEmpty()) {
      Variable next = open.pop();
      if (met.add(next)) {
        Item item = form.item(next);
        if (item != null || form.isUnknown(next)) {
          found.add(form.declaring(next));
        }
        // One option tells as much as all, of which there may be thousands.
        List<Item> options = item == null ? List.of() : item.options();
        open.addAll(options.isEmpty() ? uses(next) : List.of(options.get(0).variable()));
      }
    }
    return found;
  }

  /** The same, of the variables that some conditions read. */
  public Set<Variable> answersRead(Stream<Expr> conditions) {
    return answersBehind(conditions.flatMap(condition -> Exprs.reads(condition).stream()));
  }

  /** The variables, each after those that it depends on. What a cycle touches is left out. */
  public List<Variable> order() {
    return order;
  }

  /** The paper's {@code recomp}: what depends on any of these, in the order of processing. */
  public List<Variable> recomp(Collection<Variable> changed) {
    BitSet stale = graph.reachableFrom(changed.stream().mapToInt(form::indexOf).toArray());
    return order.stream().filter(variable -> stale.get(form.indexOf(variable))).toList();
  }

  /** Algorithm C: the let rules to process after these variables have changed, in order. */
  public List<Rule> rulesToProcess(Collection<Variable> changed) {
    return recomp(changed).stream().flatMap(variable -> form.lets(variable).stream()).toList();
  }

  /** One finding for each tangle of variables that depend on each other. */
  public List<Finding> cycles() {
    if (order.size() == form.variables().size()) {
      return List.of();
    }
    Map<List<Integer>, Cause> sources = new HashMap<>();
    for (Edge edge : edges) {
      if (edge.source() != null) {
        sources.putIfAbsent(
            List.of(form.indexOf(edge.user()), form.indexOf(edge.used())), edge.source());
      }
    }
    // A loop within a repeated group is there in each entry.
    Map<Object, Finding> distinct = new LinkedHashMap<>();
    for (int[] loop : graph.reversed().loops()) {
      Finding cycle = cycle(loop, sources);
      distinct.putIfAbsent(List.of(cycle.place(), cycle.subject()), cycle);
    }
    return List.copyOf(distinct.values());
  }

  /** In the loop each variable depends on the next, and the last on the first. */
  private Finding cycle(int[] loop, Map<List<Integer>, Cause> sources) {
    List<Cause> causes =
        IntStream.range(0, loop.length)
            .mapToObj(i -> sources.get(List.of(loop[i], loop[(i + 1) % loop.length])))
            .filter(Objects::nonNull)
            .toList();
    // A group's entries, its size and its lists all go by its name.
    List<String> names =
        Arrays.stream(loop)
            .mapToObj(slot -> form.declaredName(form.variables().get(slot)))
            .distinct()
            .toList();
    String first = names.get(0);
    StringJoiner path = new StringJoiner(" -> ");
    names.stream().limit(MOST_NAMES_OF_A_LOOP).forEach(name -> path.add("`" + name + "`"));
    if (names.size() > MOST_NAMES_OF_A_LOOP) {
      path.add((names.size() - MOST_NAMES_OF_A_LOOP) + " more");
    }
    String message = "`" + first + "` depends on itself: " + path + " -> `" + first + "`";
    return Finding.of(Code.CYCLE, causes.get(0).place(), first, message)
        .because(causes)
        .advising("Break the loop, so that there is an order in which to work these out.");
  }
}
