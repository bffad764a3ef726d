package org.ruleproof.core.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.Explored;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * A form as terms: the counterpart of {@link State}, with a term for each answer. What a let, a
 * {@code shown if} or an equation defines is written out where it is read, when it first is.
 */
public final class Encoding {
  private static final int DEEP = 32;

  private final Form form;
  private final Terms terms;
  private final Encoder encoder;
  private final BiFunction<Encoding, Variable, Encoded> source;
  private final @Nullable Map<Cause, Term> switches;
  private final Map<Variable, Encoded> answers = new LinkedHashMap<>();
  private final Map<Variable, Integer> depths = new HashMap<>();
  private final Map<Variable, Encoded> values = new HashMap<>();
  private final Map<Item.ShownIf, Term> shownIfs = new IdentityHashMap<>();

  private Encoding(
      Form form,
      Terms terms,
      Encoder encoder,
      BiFunction<Encoding, Variable, Encoded> source,
      @Nullable Map<Cause, Term> switches) {
    this.form = form;
    this.terms = terms;
    this.encoder = encoder;
    this.source = source;
    this.switches = switches;
  }

  /** Every answer is open. */
  public static Encoding of(Form form, Budget budget) {
    return open(form, budget, null);
  }

  /**
   * The same, but each let, {@code shown if} and equation holds only while its switch is on, and
   * otherwise says nothing. So a proof shows which of them it needs.
   */
  static Encoding relaxed(Form form, Budget budget, Map<Cause, Term> switches) {
    return open(form, budget, switches);
  }

  private static Encoding open(Form form, Budget budget, @Nullable Map<Cause, Term> switches) {
    Terms terms = new Terms();
    Encoder encoder = new Encoder(terms, Encoder.Faults.TOLERATED, budget);
    return new Encoding(form, terms, encoder, (in, v) -> anyAnswer(form, terms, v), switches);
  }

  /** A form, this or another, over the same terms and with the given answers. */
  public Encoding with(Form other, Function<Variable, Encoded> given) {
    return withReading(other, (in, variable) -> given.apply(variable));
  }

  /** The same, where an answer may depend on whether the new encoding shows its item. */
  public Encoding withReading(Form other, BiFunction<Encoding, Variable, Encoded> given) {
    return new Encoding(other, terms, encoder, given, null);
  }

  /** New terms for an answer that may be anything, or missing. */
  public static Encoded anyAnswer(Form form, Terms terms, Variable variable) {
    Value tick = form.tick(variable);
    Term value =
        tick != null
            ? terms.constant(tick, variable.type())
            : terms.variable(variable.name(), variable.type());
    return new Encoded(terms.flag(variable.name()), value);
  }

  public Form form() {
    return form;
  }

  public Terms terms() {
    return terms;
  }

  /** What was answered, whether or not it counts. */
  public Encoded answer(Variable variable) {
    Encoded answer = answers.get(variable);
    if (answer == null) {
      answer = source.apply(this, variable);
      answers.put(variable, answer);
    }
    return answer;
  }

  /** The answers of a model, to the variables that have been encoded. */
  public Map<Variable, Value> answersIn(Model model) {
    Map<Variable, Value> given = new HashMap<>();
    answers.forEach((variable, answer) -> given.put(variable, answer.in(model)));
    return given;
  }

  /** The variables whose answers have been needed so far. */
  Set<Variable> asked() {
    return answers.keySet();
  }

  public Encoded value(Variable variable) {
    Encoded known = values.get(variable);
    return known != null ? known : defineWithWhatItUses(variable);
  }

  public Term selected(Variable variable) {
    return value(variable).has();
  }

  public Encoded encode(Expr expression) {
    return encoder.encode(expression, this::value);
  }

  /** The encoding, with the faults that evaluation can meet. */
  Explored explore(Expr expression) {
    return encoder.explore(expression, this::value);
  }

  public Term holds(Expr condition) {
    Variable selected = Conditions.whatIsSelected(condition);
    return selected != null ? selected(selected) : encode(condition).holds();
  }

  public Term applies(Rule rule) {
    Expr guard = rule.guard();
    return guard == null ? terms.truth(true) : holds(guard);
  }

  public Term shown(Variable variable) {
    Term shown = terms.truth(true);
    for (Item.ShownIf shownIf : form.shownIfs(variable)) {
      Term condition = shownIfs.get(shownIf);
      if (condition == null) {
        Encoded written = Encoded.of(holds(shownIf.condition()));
        condition = switched(shownIf.source(), written, Type.Basic.BOOLEAN).holds();
        shownIfs.put(shownIf, condition);
      }
      shown = shown.and(condition);
    }
    return shown;
  }

  /** That the rule is not violated. */
  public Term keeps(Rule rule) {
    return rule.constrains() ? applies(rule).implies(demand(rule)) : terms.truth(true);
  }

  private Term demand(Rule rule) {
    if (rule.effect() instanceof Rule.Ensure ensure) {
      return holds(ensure.condition());
    }
    if (rule.effect() instanceof Rule.Allow allow) {
      return terms.atMost(allow.most(), allow.among().stream().map(this::selected).toList());
    }
    boolean required = rule.effect() instanceof Rule.Require;
    List<Term> each = new ArrayList<>(rule.named().size());
    for (Variable named : rule.named()) {
      each.add(required ? shown(named).implies(selected(named)) : selected(named).not());
    }
    return terms.and(each);
  }

  /** On a stack of its own, because lets may form a chain of any length. */
  private Encoded defineWithWhatItUses(Variable root) {
    Deque<Variable> open = new ArrayDeque<>(2);
    open.push(root);
    while (!open.isEmpty()) {
      Variable next = open.element();
      int waiting = open.size();
      if (!values.containsKey(next)) {
        for (Variable used : form.dependencies().uses(next)) {
          if (!values.containsKey(used)) {
            open.push(used);
          }
        }
      }
      if (open.size() == waiting && !values.containsKey(open.pop())) {
        values.put(next, switches == null ? define(next) : cutIfDeep(next, define(next), switches));
      }
    }
    return Objects.requireNonNull(values.get(root));
  }

  /**
   * Far down a chain of definitions a variable stands for itself, and its switch says what it
   * equals. A proof that does not need the chain then never meets it.
   */
  private Encoded cutIfDeep(Variable variable, Encoded defined, Map<Cause, Term> conditions) {
    int depth = 0;
    for (Variable used : form.dependencies().uses(variable)) {
      depth = Math.max(depth, depths.getOrDefault(used, 0) + 1);
    }
    depths.put(variable, depth);
    List<Rule> lets = form.lets(variable);
    if (depth < DEEP || lets.size() != 1 || form.item(variable) != null) {
      return defined;
    }
    Encoded own = anything(variable.type());
    Term equal =
        own.has().eq(defined.has()).and(own.has().implies(own.value().eq(defined.value())));
    conditions.merge(lets.get(0).source(), equal, Term::and);
    return own;
  }

  private Encoded define(Variable variable) {
    Item item = form.item(variable);
    if (item != null && !item.isAnswerable()) {
      List<Term> options = item.options().stream().map(o -> selected(o.variable())).toList();
      return new Encoded(terms.or(options), terms.truth(true));
    }
    Form.Equation equation = form.equation(variable);
    if (equation != null) {
      return switched(equation.source(), encode(equation.value()), variable.type());
    }
    Encoded value =
        item != null || form.isUnknown(variable)
            ? answer(variable)
            : Encoded.constant(terms, Value.ABSENT, variable.type());
    List<Rule> lets = form.lets(variable);
    // That no let applies rests on them all; that one gives its value, on that one alone.
    if (switches != null && item == null && !lets.isEmpty()) {
      Term all = terms.and(lets.stream().map(let -> switchOf(let.source())).toList());
      value = Encoded.pick(all, value, anything(variable.type()));
    }
    for (int i = lets.size() - 1; i >= 0; i--) {
      Rule let = lets.get(i);
      Encoded given = encode(Objects.requireNonNull(let.body()));
      value = Encoded.pick(applies(let), switched(let.source(), given, variable.type()), value);
    }
    Term shown = shown(variable);
    return shown.isTrue() ? value : new Encoded(shown.and(value.has()), value.value());
  }

  private Encoded switched(Cause definition, Encoded defined, Type type) {
    return switches == null ? defined : Encoded.pick(switchOf(definition), defined, anything(type));
  }

  private Term switchOf(Cause definition) {
    return Objects.requireNonNull(switches).computeIfAbsent(definition, c -> terms.flag("switch"));
  }

  private Encoded anything(Type type) {
    return new Encoded(terms.flag("has"), terms.intermediate("anything", type));
  }
}
