package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.Explored;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Solver;
import org.ruleproof.core.values.Value;

/** What the checks of one package share: its encoding for any inputs in range, and one solver. */
final class Inquiry implements AutoCloseable {
  /** Something that can be asked for, and what computing it may do. */
  record Root(Definition definition, Explored explored) {}

  private static final int MODELS_KEPT = 8;

  final EquationPackage rules;
  final Terms terms = new Terms();
  final Symbolic symbolic;
  private final CheckOptions options;
  private final Solver solver;
  private final Term inRange;
  private final List<Root> definitions = new ArrayList<>();
  private final List<Root> ensures = new ArrayList<>();
  private final Deque<Model> models = new ArrayDeque<>();

  Inquiry(EquationPackage rules, CheckOptions options) {
    this.rules = rules;
    this.options = options;
    Encoder encoder = new Encoder(terms, Encoder.Faults.FAIL, options.budget());
    symbolic =
        new Symbolic(
            rules, encoder, input -> Optional.of(terms.variable(input.name(), input.type())));
    inRange = terms.and(symbolic.ranges().values());
    solver = new Solver(options.budget());
    for (Definition definition : rules.definitions()) {
      symbolic
          .explored(definition)
          .ifPresent(explored -> definitions.add(new Root(definition, explored)));
    }
    rules.ensures().forEach(claim -> ensures.add(root(claim)));
  }

  Root root(Claim claim) {
    return new Root(rules.asEquation(claim), symbolic.explore(claim.condition(), Map.of()));
  }

  List<Root> ensures() {
    return ensures;
  }

  /** The equations, defaults and {@code ensures}. */
  List<Root> roots() {
    return Stream.concat(definitions.stream(), ensures.stream()).toList();
  }

  /** Whether some inputs within their ranges make the condition hold. */
  Verdict ask(Term condition) {
    for (Model model : models) {
      if (model.holds(condition)) {
        return new Verdict.Possible(model);
      }
    }
    Verdict verdict =
        condition.isFalse() ? new Verdict.Impossible(List.of()) : solver.check(inRange, condition);
    if (verdict instanceof Verdict.Possible possible) {
      models.push(possible.model());
      if (models.size() > MODELS_KEPT) {
        models.removeLast();
      }
    }
    return verdict;
  }

  /** A minimal set of the ranges and the other facts that forbids the condition, if they do. */
  Optional<List<Cause>> forbidding(Term condition, Map<Term, Cause> facts) {
    Map<Term, Cause> all = new LinkedHashMap<>();
    symbolic.ranges().forEach((input, within) -> all.put(within, Cause.at(input.place())));
    facts.forEach(all::putIfAbsent);
    return solver.explain(List.of(condition), List.copyOf(all.keySet()))
            instanceof Verdict.Impossible proof
        ? Optional.of(proof.core().stream().map(term -> requireNonNull(all.get(term))).toList())
        : Optional.empty();
  }

  /** Computes the root from the model's inputs. If it is a default, that input is left out. */
  Replay replay(Model model, Definition root) {
    Map<Input, Value> inputs = symbolic.inputsIn(model);
    inputs.keySet().removeIf(input -> input.slot() == root.slot());
    return Replay.of(Replay.activate(rules, options), inputs, List.of(root));
  }

  /** The name of the function or variable in whose text a place lies. */
  String owner(Span place, Definition root) {
    return root.place().encloses(place)
        ? root.name()
        : rules.functions().stream()
            .filter(function -> function.body() != null && function.body().place().encloses(place))
            .map(Function::name)
            .findFirst()
            .orElse(root.name());
  }

  /** Says in which package something inherited goes wrong, since the place does not. */
  Finding placed(Finding finding) {
    return rules.owns(finding.place())
        ? finding
        : finding.advising(
            ("This is so in `" + rules.name() + "`, which inherits it. " + finding.advice())
                .strip());
  }

  /** A stretch of rules, in backticks and short enough for a message. */
  static String quote(Span place) {
    String text = place.text().replaceAll("\\s+", " ");
    return "`" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "`";
  }

  @Override
  public void close() {
    solver.close();
  }
}
