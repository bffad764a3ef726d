package org.ruleproof.core.forms.groups;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.Section;

/** One entry of a group, or the whole form: what the generic form's names stand for in it. */
final class EntryScope {
  private final Expansion expansion;
  private final @Nullable EntryScope outer;
  private final @Nullable GroupTemplate group;
  private final String name;
  private final Map<Variable, Variable> variables = new HashMap<>();
  private final Map<Section, Section> sections = new HashMap<>();
  private final Map<GroupTemplate, SpelledGroup> groups = new HashMap<>();
  private final EntryRewriter rewriter;

  /** The whole form's has no outer scope, no group and no name. */
  EntryScope(
      Expansion expansion, @Nullable EntryScope outer, @Nullable GroupTemplate group, String name) {
    this.expansion = expansion;
    this.outer = outer;
    this.group = group;
    this.name = name;
    rewriter = new EntryRewriter(expansion, this);
  }

  @Nullable GroupTemplate group() {
    return group;
  }

  EntryRewriter rewriter() {
    return rewriter;
  }

  /** What the generic name of something in it becomes: {@code drivers[2].age}. */
  String named(String generic) {
    return group == null ? generic : name + generic.substring(group.name().length());
  }

  void declare(Variable generic, Variable own) {
    variables.put(generic, own);
  }

  /** A group that is named, not read, stands for its first entry: it is selected if that is. */
  Variable variable(Variable generic) {
    GroupTemplate listed = expansion.generic().lists().get(generic);
    if (listed != null) {
      return spelled(listed).ticks().get(0);
    }
    return requireNonNull(home(expansion.generic().homes().get(generic)).variables.get(generic));
  }

  SpelledGroup spelled(GroupTemplate inner) {
    EntryScope home = home(expansion.generic().parent(inner));
    return home.groups.computeIfAbsent(inner, key -> new SpelledGroup(expansion, home, inner));
  }

  @Nullable Section section(@Nullable Section generic) {
    if (generic == null) {
      return null;
    }
    EntryScope home = home(expansion.generic().around(generic));
    Section known = home.sections.get(generic);
    if (known == null) {
      known =
          new Section(
              generic.kind(),
              generic.kind() == Section.Kind.SECTION ? generic.name() : home.named(generic.name()),
              generic.label(),
              generic.place(),
              home.section(generic.parent()),
              home.shownIf(generic.shownIf()));
      home.sections.put(generic, known);
    }
    return known;
  }

  Item item(Item generic) {
    Item.Default fallback = generic.defaultValue();
    return new Item(
        generic.kind(),
        variable(generic.variable()),
        generic.label(),
        generic.within(),
        shownIf(generic.shownIf()),
        generic.options().stream().map(this::item).toList(),
        generic.hint(),
        fallback == null
            ? null
            : new Item.Default(rewriter.copy(fallback.value()), fallback.source()),
        section(generic.section()));
  }

  Rule rule(Rule generic) {
    EffectVisitor<Rule.Effect> copier =
        new EffectVisitor<>(
            require -> new Rule.Require(variables(require.named())),
            ensure -> new Rule.Ensure(rewriter.copy(ensure.condition()), ensure.inherited()),
            exclude -> new Rule.Exclude(variables(exclude.named())),
            allow ->
                new Rule.Allow(
                    allow.most(),
                    variables(allow.among()),
                    allow.menu() == null ? null : variable(allow.menu())),
            let ->
                new Rule.Let(
                    variable(let.variable()), rewriter.definition(let.variable(), let.value())),
            enter -> enter,
            terminate -> terminate,
            warn -> warn,
            assertion -> new Rule.Assert(rewriter.copy(assertion.condition())));
    return new Rule(
        generic.effect().accept(copier),
        rewriter.optional(generic.guard()),
        generic.message(),
        generic.source(),
        rewriter.optional(generic.computedMessage()),
        section(generic.section()));
  }

  private List<Variable> variables(List<Variable> generic) {
    return generic.stream().map(this::variable).toList();
  }

  private Item.@Nullable ShownIf shownIf(Item.@Nullable ShownIf generic) {
    return generic == null
        ? null
        : new Item.ShownIf(rewriter.copy(generic.condition()), generic.source());
  }

  /** This scope or the one around it that is an entry of the group. */
  private EntryScope home(@Nullable GroupTemplate wanted) {
    EntryScope scope = this;
    while (!Objects.equals(scope.group, wanted)) {
      scope = requireNonNull(scope.outer);
    }
    return scope;
  }
}
