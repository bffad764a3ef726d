package org.ruleproof.core.forms.groups;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.Num;

/** Picks the numbers that are likely to bound each term of a sum over a group. */
final class TermBounds {
  private static final int MOST = 10;

  private TermBounds() {}

  /** The likeliest first, after some that the caller has a reason for. */
  static List<Num> of(Expr sum, GroupTemplate group, GenericForm generic, List<Num> wanted) {
    List<Variable> summed =
        fieldsRead(sum, group, generic).stream()
            .sorted()
            .map(group.fields()::get)
            .filter(Objects::nonNull)
            .toList();
    List<Num> bounds = new ArrayList<>(List.of(Num.ZERO, Num.ONE));
    bounds.addAll(rangesOf(summed, generic));
    bounds.addAll(wanted);
    bounds.addAll(numbersIn(sum));
    generic.form().rules().stream()
        .filter(rule -> rule.constrains() && !Collections.disjoint(rule.mentions(), summed))
        .flatMap(rule -> rule.expressions().stream())
        .forEach(condition -> bounds.addAll(numbersIn(condition)));
    bounds.addAll(rangesOf(group.fields().values(), generic));
    return bounds.stream().distinct().limit(MOST).toList();
  }

  static Set<String> fieldsRead(Expr expression, GroupTemplate group, GenericForm generic) {
    Set<String> fields = new HashSet<>();
    Exprs.reads(expression).stream()
        .filter(read -> group.equals(generic.lists().get(read)))
        .forEach(read -> fields.addAll(EntryValues.elementOf(read.type()).fields().keySet()));
    return fields;
  }

  static List<Num> numbersIn(Expr expression) {
    List<Num> numbers = new ArrayList<>();
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Constant constant && constant.value() instanceof Num number) {
            numbers.add(number);
          }
        });
    return numbers;
  }

  private static List<Num> rangesOf(Collection<Variable> fields, GenericForm generic) {
    return fields.stream()
        .map(generic.form()::item)
        .filter(Objects::nonNull)
        .map(Item::range)
        .filter(Objects::nonNull)
        .flatMap(range -> Stream.of(range.low(), range.high()))
        .filter(Num.class::isInstance)
        .map(Num.class::cast)
        .toList();
  }
}
