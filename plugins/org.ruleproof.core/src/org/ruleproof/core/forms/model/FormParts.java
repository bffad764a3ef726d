package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.graphs.UnionFind;

/**
 * Cuts a form into independent parts: no two share a variable, or a function that has no body. The
 * valid states of the form are then all the combinations of theirs. The {@code terminate} rules
 * stay together, since whether the dialogue can end is one question.
 */
public final class FormParts {
  /** What one part is made of, each in written order. */
  private record Contents(List<Variable> variables, List<Rule> rules) {}

  private final Form form;

  /** Of the variables by slot, and after them the rules. */
  private final UnionFind partition;

  /** The first variable or rule that was seen to call each function, in each section, or to end. */
  private final Map<Object, Integer> firstWith = new HashMap<>();

  private FormParts(Form form) {
    this.form = form;
    partition = new UnionFind(form.size());
  }

  /** Small parts are put together, so that each has at least so many variables and rules. */
  public static List<Form> of(Form form, int least) {
    if (form.size() < 2 * least) {
      return List.of(form);
    }
    FormParts parts = new FormParts(form);
    parts.joinVariables();
    parts.joinRules();
    List<Contents> contents = parts.contents(parts.bundles(least));
    return contents.size() == 1 ? List.of(form) : cut(form, contents);
  }

  private void joinVariables() {
    for (DependencyGraph.Edge edge : form.dependencies().edges()) {
      partition.join(edge.used().slot(), edge.user().slot());
    }
    for (Item item : form.items()) {
      Item.ShownIf shownIf = item.shownIf();
      if (shownIf != null) {
        joinCallers(item.slot(), shownIf.condition());
      }
      Item.Default fallback = item.defaultValue();
      if (fallback != null) {
        joinCallers(item.slot(), fallback.value());
      }
      joinSection(item.slot(), item.section());
    }
    form.equations().forEach(each -> joinCallers(each.variable().slot(), each.value()));
  }

  private void joinRules() {
    EffectVisitor<IntConsumer> ties =
        new EffectVisitor<>(
            require -> member -> {},
            ensure -> member -> {},
            exclude -> member -> {},
            allow -> member -> {},
            let -> member -> partition.join(member, let.variable().slot()),
            enter -> member -> {},
            terminate -> member -> joinThoseWith(terminate, member),
            warn -> member -> {},
            assertion -> member -> {});
    for (int index = 0; index < form.rules().size(); index++) {
      Rule rule = form.rules().get(index);
      int member = form.variables().size() + index;
      rule.mentions().forEach(variable -> partition.join(member, variable.slot()));
      rule.expressions().forEach(expression -> joinCallers(member, expression));
      Optional.ofNullable(rule.computedMessage())
          .map(Exprs::reads)
          .orElse(Set.of())
          .forEach(variable -> partition.join(member, variable.slot()));
      joinSection(member, rule.section());
      rule.effect().accept(ties).accept(member);
    }
  }

  /** Whether a section can be shown is one question, even if its condition reads nothing. */
  private void joinSection(int member, @Nullable Section section) {
    for (Item.ShownIf shownIf : Section.conditionsOf(section)) {
      if (!firstWith.containsKey(shownIf.source())) {
        joinCallers(member, shownIf.condition());
      }
      joinThoseWith(shownIf.source(), member);
    }
  }

  private void joinCallers(int member, Expr expression) {
    Exprs.walkThroughCalls(
        expression,
        part -> {
          if (part instanceof Expr.Call call && call.function().body() == null) {
            joinThoseWith(call.function(), member);
          }
        });
  }

  private void joinThoseWith(Object shared, int member) {
    partition.join(member, firstWith.computeIfAbsent(shared, first -> member));
  }

  /** By the leader of each class, the number of the part that it goes into. */
  private Map<Integer, Integer> bundles(int least) {
    int[] sizes = new int[form.size()];
    for (int member = 0; member < sizes.length; member++) {
      sizes[partition.leader(member)]++;
    }
    Map<Integer, Integer> bundles = new HashMap<>();
    int bundle = 0;
    int filled = 0;
    int left = sizes.length;
    for (int member = 0; member < sizes.length; member++) {
      int leader = partition.leader(member);
      if (!bundles.containsKey(leader)) {
        if (filled >= least && left >= least) {
          bundle++;
          filled = 0;
        }
        bundles.put(leader, bundle);
        filled += sizes[leader];
        left -= sizes[leader];
      }
    }
    return bundles;
  }

  private List<Contents> contents(Map<Integer, Integer> bundles) {
    List<Contents> contents = new ArrayList<>();
    int variables = form.variables().size();
    for (int member = 0; member < form.size(); member++) {
      int bundle = bundles.getOrDefault(partition.leader(member), 0);
      if (bundle == contents.size()) {
        contents.add(new Contents(new ArrayList<>(), new ArrayList<>()));
      }
      if (member < variables) {
        contents.get(bundle).variables.add(form.variables().get(member));
      } else {
        contents.get(bundle).rules.add(form.rules().get(member - variables));
      }
    }
    return contents;
  }

  private static List<Form> cut(Form form, List<Contents> contents) {
    int[] indexes = new int[form.variables().size()];
    int[] partOf = new int[indexes.length];
    List<List<Item>> declared = new ArrayList<>();
    for (Contents part : contents) {
      for (int index = 0; index < part.variables.size(); index++) {
        indexes[part.variables.get(index).slot()] = index;
        partOf[part.variables.get(index).slot()] = declared.size();
      }
      declared.add(new ArrayList<>());
    }
    form.declared().forEach(item -> declared.get(partOf[item.slot()]).add(item));
    List<Form> parts = new ArrayList<>();
    for (Contents part : contents) {
      parts.add(form.part(part.variables, declared.get(parts.size()), part.rules, indexes));
    }
    return parts;
  }
}
