package org.ruleproof.formats.xlsform.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.formats.xlsform.lowering.Answer;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.lowering.LoweredSurvey;

/** Traces rules and conditions back to the answers and unknowns that they depend on. */
public final class Sources {
  private final LoweredSurvey survey;
  private final Form form;
  private final Map<Variable, LoweredRow> rows = new HashMap<>();
  private final Map<Variable, List<Rule>> definitions = new HashMap<>();

  public Sources(LoweredSurvey survey) {
    this.survey = survey;
    this.form = survey.form();
    for (LoweredRow row : survey.rows()) {
      Answer answer = row.answer();
      if (answer != null) {
        rows.put(answer.variable(), row);
      }
    }
    for (Rule rule : form.rules().subList(0, survey.definitions())) {
      if (rule.constrains()) {
        for (Variable variable : direct(rule).map(this::question).distinct().toList()) {
          definitions.computeIfAbsent(variable, absent -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  /** The items and unknowns behind some rules, in order; a menu stands for its options. */
  Set<Variable> of(List<Rule> rules) {
    return behind(rules.stream().flatMap(Sources::direct));
  }

  /** The same, of conditions. */
  public Set<Variable> ofConditions(Stream<Expr> conditions) {
    return behind(conditions.flatMap(condition -> Exprs.reads(condition).stream()));
  }

  /** What a question's rules read, and what the rules of those questions read in turn. */
  Set<Variable> leadingTo(LoweredRow end) {
    Set<Variable> leading = new HashSet<>();
    Deque<LoweredRow> waiting = new ArrayDeque<>(List.of(end));
    while (!waiting.isEmpty()) {
      for (Variable variable : of(survey.rules(waiting.pop()))) {
        if (leading.add(variable) && rows.containsKey(variable) && isAbove(variable, end)) {
          waiting.push(rows.get(variable));
        }
      }
    }
    return leading;
  }

  /** Whether it is answered before the row is reached, as no unknown is. */
  boolean isAbove(Variable variable, LoweredRow row) {
    LoweredRow own = rows.get(variable);
    if (own != null) {
      return own.row().index() < row.row().index();
    }
    return !form.isUnknown(variable) && variable.place().line() < row.row().place().line();
  }

  /** Whether it is the row's answer, or one of its choices. */
  boolean isAnswerTo(LoweredRow row, Variable variable) {
    return row.equals(rows.get(question(variable)));
  }

  /** What its type demands of a variable, such as a single choice. */
  List<Rule> definitionsOf(Variable variable) {
    return definitions.getOrDefault(variable, List.of());
  }

  private static Stream<Variable> direct(Rule rule) {
    List<Variable> named = rule.effect() instanceof Rule.Allow allow ? allow.among() : rule.named();
    return Stream.concat(
        named.stream(), rule.expressions().stream().flatMap(part -> Exprs.reads(part).stream()));
  }

  private Set<Variable> behind(Stream<Variable> read) {
    Set<Variable> seen = new HashSet<>();
    Set<Variable> found = new TreeSet<>(Comparator.comparingInt(Variable::slot));
    Deque<Variable> waiting = read.collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      Variable next = waiting.pop();
      if (seen.add(next)) {
        if (form.isUnknown(next) || form.item(next) != null) {
          found.add(question(next));
        }
        Item item = form.item(next);
        // One option tells as much as all: they depend on their menu's relevance alone.
        List<Item> options = item == null ? List.of() : item.options();
        waiting.addAll(
            !options.isEmpty()
                ? List.of(options.get(0).variable())
                : form.dependencies().uses(next));
      }
    }
    return found;
  }

  /** The menu of an option; any other variable itself. */
  public Variable question(Variable variable) {
    Item item = form.item(variable);
    Item menu = item == null ? null : form.menuOf(item);
    return menu == null ? variable : menu.variable();
  }
}
