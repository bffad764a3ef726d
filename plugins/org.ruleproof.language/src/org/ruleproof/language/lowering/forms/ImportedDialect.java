package org.ruleproof.language.lowering.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureAttributes;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Answers;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.AnySelected;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.SelectedTest;

/**
 * Expressions about a form that was not read from rules, and so has no scope. Its names are those
 * that answers have, dots and all. A feature model adds {@code Feature.attribute}, {@code
 * sum(attribute[, Feature])} and {@code count(Feature)}.
 */
public final class ImportedDialect implements Dialect {
  private final BlockContext context;
  private final Form form;
  private final @Nullable FeatureAttributes attributes;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  private ImportedDialect(FormBlock block, BlockContext context) {
    this.context = context;
    form = block.form();
    attributes = block instanceof FeatureModel model ? new FeatureAttributes(model) : null;
    form.variables().stream()
        .filter(variable -> !form.isUnknown(variable))
        .forEach(variable -> variables.put(variable.name(), variable));
  }

  public static Scope scopeOf(FormBlock block, BlockContext context) {
    return context.scope().child(new ImportedDialect(block, context));
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    Span place = context.span(node);
    try {
      if (node instanceof SelectedTest test) {
        List<Expression> items =
            test.getOperand() instanceof Parenthesized list && !list.getItems().isEmpty()
                ? list.getItems()
                : List.of(test.getOperand());
        return Exprs.and(each(items, test.isNegated(), place), place);
      } else if (node instanceof AnySelected any) {
        return Exprs.or(each(any.getItems(), any.isNegated(), place), place);
      } else if (node instanceof Invocation call) {
        return total(call, scope, place);
      }
      List<String> path = path(node);
      return path.isEmpty() || scope.symbol(path.get(0)) != null ? null : value(path, place);
    } catch (BadValue bad) {
      context.error(Code.UNKNOWN_NAME, node, String.valueOf(bad.getMessage()));
      return Untyped.error(place, List.of());
    }
  }

  @Override
  public Expr truth(Expr condition) {
    return Exprs.holds(condition);
  }

  @Override
  public String hintForCondition(Expression node) {
    return node instanceof Name name
        ? "; to ask whether it has a value, write `" + context.name(name) + " selected`"
        : "";
  }

  private List<Expr> each(List<Expression> items, boolean negated, Span place) {
    return items.stream()
        .map(item -> Conditions.selected(variable(nameOf(item)), place))
        .map(selected -> negated ? Conditions.not(selected, place) : selected)
        .toList();
  }

  private Expr value(List<String> path, Span place) {
    String name = String.join(".", path);
    if (attributes != null && !variables.containsKey(name)) {
      for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
        if (variables.containsKey(name.substring(0, dot))) {
          return attributes.of(item(name.substring(0, dot)), name.substring(dot + 1), place);
        }
      }
      if (attributes.names().contains(name)) {
        throw new BadValue(
            "`%1$s` is an attribute; write `sum(%1$s)`, or `Feature.%1$s`".formatted(name));
      }
    }
    Variable variable = variable(name);
    Item item = form.item(variable);
    return item == null || item.kind() == Item.Kind.INPUT
        ? new Expr.Read(variable, place)
        : Conditions.selected(variable, place);
  }

  /** Null for a call that means here what it means everywhere. */
  private @Nullable Expr total(Invocation call, Scope scope, Span place) {
    String function = context.name(call.getFunction());
    List<Expression> arguments = call.getArguments();
    if (function.equals("count") && arguments.size() == 1) {
      Item whole = item(nameOf(arguments.get(0)));
      if (attributes == null && whole.options().isEmpty()) {
        throw new BadValue("`" + whole.name() + "` has no options to count");
      }
      List<Item> parts = attributes == null ? whole.options() : attributes.below(whole);
      return Conditions.count(parts.stream().map(Item::variable).toList(), place);
    }
    if (attributes == null || !function.equals("sum") || arguments.size() > 2) {
      return null;
    }
    List<String> names = new ArrayList<>();
    arguments.forEach(argument -> names.add(String.join(".", path(argument))));
    for (String key : names) {
      if (attributes.names().contains(key) && scope.symbol(key) == null) {
        String top =
            names.size() == 1 ? form.items().get(0).name() : names.get(1 - names.indexOf(key));
        return attributes.sum(key, item(top), place);
      }
    }
    for (String name : names) {
      if (!name.isEmpty()
          && !name.contains(".")
          && !variables.containsKey(name)
          && scope.symbol(name) == null) {
        Optional<String> nearest = NearestName.among(name, attributes.names());
        throw new BadValue(
            "there is no feature or attribute `"
                + name
                + "`"
                + nearest.map(other -> "; did you mean `" + other + "`?").orElse(""));
      }
    }
    return null;
  }

  private Variable variable(String name) {
    Variable variable = variables.get(name);
    return variable != null ? variable : item(name).variable();
  }

  private Item item(String name) {
    return Answers.item(form, name);
  }

  private String nameOf(Expression node) {
    List<String> path = path(node);
    if (path.isEmpty()) {
      throw new BadValue("the name of an item is needed here, not " + context.span(node).quoted());
    }
    return String.join(".", path);
  }

  /** The names of {@code a.b.c}; none for any other expression. */
  private List<String> path(Expression node) {
    Deque<String> names = new ArrayDeque<>();
    Expression rest = node;
    for (; rest instanceof FieldAccess access; rest = access.getTarget()) {
      names.push(context.name(access.getField()));
    }
    if (!(rest instanceof Name first)) {
      return List.of();
    }
    names.push(context.name(first));
    return List.copyOf(names);
  }
}
