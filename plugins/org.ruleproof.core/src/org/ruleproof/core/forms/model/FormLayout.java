package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;

/**
 * What a form shows to whoever fills it, in order and in one language.
 *
 * @param languages all those that it can be shown in, the usual one first; none if it names none
 * @param today the unknowns that stand for the day on which it is filled
 */
public record FormLayout(List<Element> elements, List<String> languages, Set<Variable> today) {
  /** One thing that is shown. A caption is empty where the author gave none. */
  public sealed interface Element {
    /** Those that it holds. */
    default List<Element> elements() {
      return List.of();
    }
  }

  /**
   * An input, a button or a menu.
   *
   * @param rules those that are about it alone, each with its message
   */
  public record Question(
      Item item, Caption label, Caption hint, List<Choice> choices, Map<Rule, Caption> rules)
      implements Element {}

  /** An option of a menu. While it is shown, it is in the list if {@code offered} holds. */
  public record Choice(Item item, Caption label, Expr offered) {}

  /** Words that take no answer. Its rules may stop the form. */
  public record Note(String name, Caption label, Caption hint, Expr shown, Map<Rule, Caption> rules)
      implements Element {}

  /** A variable that is no item. */
  public record Result(Variable variable) implements Element {}

  /** A section. */
  public record Heading(String name, Caption label, Expr shown, List<Element> elements)
      implements Element {}

  /** A repeated group whose entries the form spells out: it has a heading for each. */
  public record Entries(Group group, Expr shown, List<Element> elements) implements Element {}

  /**
   * A repeated group of which the form has one entry, which stands for each in turn.
   *
   * @param exists selected in an entry; null if the form says how many there are
   * @param count that number, as far as it is modelled
   */
  public record Repeat(
      String name,
      Caption label,
      Expr shown,
      @Nullable Variable exists,
      Caption count,
      List<Element> elements)
      implements Element {}

  /** Every element, each before those that it holds. */
  public List<Element> all() {
    List<Element> all = new ArrayList<>();
    addAll(elements, all);
    return all;
  }

  private static void addAll(List<Element> some, List<Element> all) {
    for (Element element : some) {
      all.add(element);
      addAll(element.elements(), all);
    }
  }
}
