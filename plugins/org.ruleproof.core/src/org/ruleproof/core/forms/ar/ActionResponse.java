package org.ruleproof.core.forms.ar;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Value;

/**
 * The A/R graph of a form, built as in sections 3 and 4, and what its nodes stand for. The items
 * come first, numbered as in {@link Form#items}; then comes a node for each connective as written.
 */
public final class ActionResponse {
  /** The kinds of node. */
  public enum Kind {
    ITEM,
    AND,
    OR,
    NOT,
    /** A comparison, or another condition that the graph does not look into. */
    COMPARISON
  }

  /** What a node stands for. An item's label is its name, and a comparison's its text. */
  public record Node(Kind kind, String label, Span place) {}

  /** An {@code enter}, {@code terminate} or {@code warn}: it happens while its node is selected. */
  public record Response(String name, Rule rule, int node) {}

  /** An edge, and the rule or connective that made it. */
  public record Link(int from, EdgeKind kind, int to, Span place) {}

  /** The possible status that an unconditional rule gives a node. */
  public record Setting(int node, boolean selected, Span place) {}

  /** Nodes with an e-link between each two, and the rule that says so. */
  public record Group(IntList nodes, Span place) {}

  private final Form form;
  private final ArGraph.Builder builder = new ArGraph.Builder();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Setting> settings = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Response> responses = new ArrayList<>();
  private final Map<Variable, Integer> selectedNodes = new HashMap<>();
  private final Map<Variable, Integer> trueNodes = new HashMap<>();
  private final IdentityHashMap<Item.ShownIf, Integer> shownNodes = new IdentityHashMap<>();
  private final Map<Integer, Expr> comparisons = new LinkedHashMap<>();
  private final ArGraph graph;

  public ActionResponse(Form form) {
    this.form = form;
    for (Item item : form.items()) {
      selectedNodes.put(item.variable(), add(Kind.ITEM, item.name(), item.place()));
    }
    form.items().forEach(this::addItem);
    EffectVisitor<Consumer<Rule>> adders =
        new EffectVisitor<>(
            require -> this::addRequire,
            ensure -> rule -> addEnsure(ensure, rule),
            exclude -> this::addExclude,
            allow -> rule -> addAllow(allow, rule),
            let -> rule -> {},
            enter -> rule -> addResponse(enter.response(), rule),
            terminate -> rule -> addResponse("terminate", rule),
            warn -> rule -> addResponse("warn", rule),
            assertion -> rule -> {});
    form.rules().forEach(rule -> rule.effect().accept(adders).accept(rule));
    form.groups()
        .forEach(group -> addEnsure((Rule.Ensure) group.bounds().effect(), group.bounds()));
    graph = builder.build();
  }

  public ArGraph graph() {
    return graph;
  }

  /** By number. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Every edge but those within a group. */
  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  public List<Setting> settings() {
    return Collections.unmodifiableList(settings);
  }

  public List<Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  public List<Response> responses() {
    return Collections.unmodifiableList(responses);
  }

  /** The conditions that the graph does not look into, by node. */
  Map<Integer, Expr> comparisons() {
    return comparisons;
  }

  /** The node that says whether a variable has a value. */
  public int node(Variable variable) {
    return selectedNodes.computeIfAbsent(
        variable, other -> add(Kind.COMPARISON, other.name() + " selected", other.place()));
  }

  private void addItem(Item item) {
    int node = node(item.variable());
    if (!item.isAnswerable()) {
      int[] options = item.options().stream().mapToInt(o -> node(o.variable())).toArray();
      connect(node, EdgeKind.OR, options);
    }
    // An option is linked to its sections through its menu.
    List<Item.ShownIf> conditions =
        form.menuOf(item) == null
            ? form.shownIfs(item.variable())
            : Stream.ofNullable(item.shownIf()).toList();
    for (Item.ShownIf shownIf : conditions) {
      addLink(node, EdgeKind.I_LINK, shown(shownIf), shownIf.source().place());
    }
    Item.Default fallback = item.defaultValue();
    if (fallback != null
        && fallback.value() instanceof Expr.Constant
        && form.lets(item.variable()).isEmpty()) {
      int[] shown = conditions.stream().mapToInt(this::shown).distinct().toArray();
      link(shown, EdgeKind.I_LINK, node, fallback.source().place());
    }
  }

  /** The node of a {@code shown if}, where the graph has one. */
  public OptionalInt node(Item.ShownIf shownIf) {
    Integer node = shownNodes.get(shownIf);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  private int shown(Item.ShownIf shownIf) {
    return shownNodes.computeIfAbsent(shownIf, key -> condition(key.condition()));
  }

  private int[] guard(Rule rule) {
    IntStream own = Stream.ofNullable(rule.guard()).mapToInt(this::condition);
    return IntStream.concat(rule.conditions().stream().mapToInt(this::shown), own)
        .distinct()
        .toArray();
  }

  private void addRequire(Rule rule) {
    int[] guard = guard(rule);
    for (Variable named : rule.named()) {
      IntStream shown = form.shownIfs(named).stream().mapToInt(this::shown);
      int[] causes = IntStream.concat(Arrays.stream(guard), shown).distinct().toArray();
      link(causes, EdgeKind.I_LINK, node(named), rule.place());
    }
  }

  private void addEnsure(Rule.Ensure ensure, Rule rule) {
    link(guard(rule), EdgeKind.I_LINK, condition(ensure.condition()), rule.place());
  }

  private void addExclude(Rule rule) {
    int[] guard = guard(rule);
    rule.named().forEach(named -> link(guard, EdgeKind.E_LINK, node(named), rule.place()));
  }

  private void addResponse(String name, Rule rule) {
    responses.add(new Response(name, rule, all(guard(rule), rule.place())));
  }

  /** An allowance of several options is left to the solver. */
  private void addAllow(Rule.Allow allow, Rule rule) {
    if (allow.most() > 1) {
      return;
    }
    int[] guard = guard(rule);
    Span place = rule.place();
    IntStream options = allow.among().stream().mapToInt(this::node);
    if (allow.most() == 0) {
      options.forEach(option -> link(guard, EdgeKind.E_LINK, option, place));
    } else {
      int inForce = guard.length == 0 ? -1 : all(guard, place);
      int[] rivals =
          options.map(o -> inForce < 0 ? o : gate(Kind.AND, place, inForce, o)).toArray();
      builder.excludeEachOther(rivals);
      groups.add(new Group(IntList.of(rivals), place));
    }
  }

  /** With no causes there is no link: the rule sets the node's possible status. */
  private void link(int[] causes, EdgeKind kind, int node, Span place) {
    if (causes.length == 0) {
      builder.fix(node, kind == EdgeKind.I_LINK);
      settings.add(new Setting(node, kind == EdgeKind.I_LINK, place));
    } else {
      addLink(all(causes, place), kind, node, place);
    }
  }

  private void addLink(int from, EdgeKind kind, int to, Span place) {
    builder.link(from, kind, to);
    links.add(new Link(from, kind, to, place));
  }

  private void connect(int node, EdgeKind connective, int[] predecessors) {
    builder.connect(node, connective, predecessors);
    for (int predecessor : predecessors) {
      links.add(new Link(predecessor, connective, node, nodes.get(node).place()));
    }
  }

  private int all(int[] parts, Span place) {
    return parts.length == 1 ? parts[0] : gate(Kind.AND, place, parts);
  }

  private int condition(Expr written) {
    Expr condition = Conditions.bare(written);
    Span place = condition.place();
    Variable selected = Conditions.whatIsSelected(condition);
    Expr negated = Conditions.whatIsNegated(condition);
    if (selected != null) {
      return node(selected);
    } else if (condition instanceof Expr.Read read) {
      return trueNodes.computeIfAbsent(read.variable(), variable -> comparison(read));
    } else if (condition instanceof Expr.Constant constant) {
      int node = comparison(constant);
      builder.fix(node, constant.value() == Value.TRUE);
      return node;
    } else if (!condition.parts().stream().allMatch(ActionResponse::isTwoValued)) {
      return comparison(condition);
    } else if (negated != null) {
      return gate(Kind.NOT, place, condition(negated));
    } else if (condition instanceof Expr.Junction junction) {
      return junction(junction);
    } else if (condition instanceof Expr.Apply apply && apply.operator() == Comparison.EQUAL) {
      int[] sides = apply.parts().stream().mapToInt(this::condition).toArray();
      return gate(Kind.OR, place, gate(Kind.AND, place, sides), gate(Kind.NOT, place, sides));
    }
    return comparison(condition);
  }

  /** Whether it is a condition that always has a value, as a connective's operands must. */
  private static boolean isTwoValued(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return constant.value() instanceof Value.Bool;
    }
    boolean connective =
        expr instanceof Expr.Junction
            || Conditions.whatIsNegated(expr) != null
            || (expr instanceof Expr.Apply apply && apply.operator() == Comparison.EQUAL);
    return connective
        ? expr.parts().stream().allMatch(ActionResponse::isTwoValued)
        : expr instanceof Expr.HasValue || Conditions.bare(expr) != expr;
  }

  private int junction(Expr.Junction junction) {
    int[] parts = junction.parts().stream().mapToInt(this::condition).toArray();
    if (junction.connective() == Expr.Connective.IMPLIES) {
      for (int i = 0; i < parts.length - 1; i++) {
        parts[i] = gate(Kind.NOT, junction.place(), parts[i]);
      }
    }
    Kind kind = junction.connective() == Expr.Connective.AND ? Kind.AND : Kind.OR;
    return gate(kind, junction.place(), parts);
  }

  /** A free node, which can be selected only along with each item whose value it needs. */
  private int comparison(Expr condition) {
    int node = add(Kind.COMPARISON, condition.place().text(), condition.place());
    comparisons.put(node, condition);
    Set<Variable> needed = new LinkedHashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(condition));
    while (!open.isEmpty()) {
      Expr next = open.remove();
      if (next instanceof Expr.Apply || next instanceof Expr.Chain) {
        open.addAll(next.parts());
      } else if (next instanceof Expr.Read read && form.item(read.variable()) != null) {
        needed.add(read.variable());
      }
    }
    needed.forEach(item -> addLink(node, EdgeKind.I_LINK, node(item), condition.place()));
    return node;
  }

  private int gate(Kind kind, Span place, int... predecessors) {
    int node = add(kind, kind.name(), place);
    connect(node, EdgeKind.valueOf(kind.name()), predecessors);
    return node;
  }

  private int add(Kind kind, String label, Span place) {
    nodes.add(new Node(kind, label, place));
    return builder.node();
  }
}
