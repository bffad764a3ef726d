package org.ruleproof.core.forms.encoding;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TestPoints;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Decides "some earlier answers leave no acceptable one" by counterexamples. It proposes earlier
 * answers and looks for an acceptable answer to them. If there is one, it makes of that a recipe in
 * terms of the earlier answers, and proposes only such as defeat every recipe so far.
 */
final class DeadEndSearch {
  /** How many recipes may be plain numbers or texts where the demands compare two values. */
  private static final int MOST_GUESSES = 64;

  private final Form form;
  private final Encoding encoding;
  private final Budget budget;
  private final Set<Variable> open = new LinkedHashSet<>();
  private final List<Rule> demands;

  DeadEndSearch(Encoding encoding, List<Variable> items, List<Rule> rules, Budget budget) {
    this.form = encoding.form();
    this.encoding = encoding;
    this.budget = budget;
    for (Variable variable : items) {
      Item item = form.item(variable);
      if (item != null && !item.isAnswerable()) {
        item.options().forEach(option -> open.add(option.variable()));
      } else {
        open.add(variable);
      }
    }
    demands = rules;
  }

  DeadEnd run(Term start, Function<Term, Verdict> earlier) {
    Map<Variable, Encoded> recipe = new HashMap<>();
    open.forEach(variable -> recipe.put(variable, constant(encoding, variable, Value.ABSENT)));
    List<Term> defeats = new ArrayList<>(List.of(start));
    Term acceptable = keepsAll(encoding);
    int guesses = 0;
    while (guesses < MOST_GUESSES) {
      defeats.add(acceptsRecipe(recipe).not());
      Verdict verdict = earlier.apply(encoding.terms().and(defeats));
      if (!(verdict instanceof Verdict.Possible proposal)) {
        return verdict instanceof Verdict.Unknown unknown
            ? new DeadEnd.Open(unknown.reason())
            : new DeadEnd.None();
      }
      DeadEnd end = answer(proposal.model(), recipe);
      if (!(end instanceof DeadEnd.None)) {
        return end;
      }
      if (!acceptsRecipe(recipe).isConstant() && !acceptable.isPropositional()) {
        defeats.add(acceptsRecipe(recipe).not());
        generalise(recipe, acceptable, proposal.model());
        guesses++;
      }
      if (!proposal.model().holds(acceptsRecipe(recipe))) {
        return new DeadEnd.Open("it depends on a function that the solver knows nothing of");
      }
    }
    return new DeadEnd.Open("no rule was found that gives a value for all earlier answers");
  }

  /**
   * Puts into the recipe acceptable answers to what is open, if there are any. With the earlier
   * ones constant, this is most often a question for the SAT solver alone.
   */
  private DeadEnd answer(Model earlier, Map<Variable, Encoded> recipe) {
    Encoding fresh = Encoding.of(form, budget);
    Encoding fixed =
        fresh.with(
            form,
            variable ->
                open.contains(variable)
                    ? anyAnswer(fresh, variable)
                    : constant(fresh, variable, encoding.answer(variable).in(earlier)));
    List<Term> kept = demands.stream().map(fixed::keeps).toList();
    Term yes = fixed.terms().truth(true);
    try (Constraints constraints = new Constraints(fixed.terms(), kept, budget)) {
      Verdict verdict = constraints.check(yes, constraints.all());
      if (verdict instanceof Verdict.Possible found) {
        open.forEach(v -> recipe.put(v, constant(encoding, v, fixed.answer(v).in(found.model()))));
        return new DeadEnd.None();
      }
      if (verdict instanceof Verdict.Unknown unknown) {
        return new DeadEnd.Open(unknown.reason());
      }
      IntList core = constraints.explain(yes, constraints.all());
      IntStream blamed = core != null ? core.intStream() : constraints.all().stream();
      return found(encoding.answersIn(earlier), blamed.mapToObj(demands::get).toList());
    }
  }

  private DeadEnd found(Map<Variable, Value> answers, List<Rule> blamed) {
    Encoding reading = encoding.with(form, encoding::answer);
    blamed.forEach(reading::keeps);
    Set<Variable> decisive = new HashSet<>(reading.asked());
    decisive.removeAll(open);
    answers.keySet().removeAll(open);
    List<Cause> because = blamed.stream().map(Rule::source).toList();
    return new DeadEnd.Found(State.of(form, answers, budget), because, decisive);
  }

  /** That the calendar ends with the year 9999 is no fault of a form. */
  private Encoded anyAnswer(Encoding in, Variable variable) {
    Encoded any = Encoding.anyAnswer(form, in.terms(), variable);
    return variable.type() == Type.Basic.DATE
        ? new Encoded(any.has(), in.terms().intermediate(variable.name(), variable.type()))
        : any;
  }

  /** Replaces constants by terms that are acceptable too, and follow the earlier answers. */
  private void generalise(Map<Variable, Encoded> recipe, Term acceptable, Model model) {
    Set<Term> unknown =
        open.stream().map(v -> encoding.answer(v).value()).collect(Collectors.toSet());
    for (Variable variable : open) {
      Encoded plain = Objects.requireNonNull(recipe.get(variable));
      if (plain.has().isTrue()) {
        Term own = encoding.answer(variable).value();
        boolean followed =
            TestPoints.of(own, plain.value().value(), unknown, acceptable, model).stream()
                .anyMatch(
                    point -> {
                      recipe.put(variable, Encoded.of(point));
                      return model.holds(acceptsRecipe(recipe));
                    });
        if (!followed) {
          recipe.put(variable, plain);
        }
      }
    }
  }

  private Term acceptsRecipe(Map<Variable, Encoded> recipe) {
    return keepsAll(
        encoding.with(form, v -> recipe.containsKey(v) ? recipe.get(v) : encoding.answer(v)));
  }

  private Term keepsAll(Encoding in) {
    return in.terms().and(demands.stream().map(in::keeps).toList());
  }

  private static Encoded constant(Encoding in, Variable variable, Value value) {
    return Encoded.constant(in.terms(), value, variable.type());
  }
}
