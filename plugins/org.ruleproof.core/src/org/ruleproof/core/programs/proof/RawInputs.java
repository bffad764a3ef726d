package org.ruleproof.core.programs.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.InputOrigin;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Type;

/**
 * The inputs of entries that hold only what the user gave, as it was given, with no rule on it. If
 * such a text cannot be converted, the data is wrong and the program is not.
 */
final class RawInputs implements Predicate<Variable> {
  private final Trees trees;
  private final CallGraph calls;
  private final Encoder encoder;

  /** Found when first asked for, since few programs convert texts. */
  private @Nullable Set<Variable> others;

  RawInputs(Trees trees, CallGraph calls, Encoder encoder) {
    this.trees = trees;
    this.calls = calls;
    this.encoder = encoder;
  }

  @Override
  public boolean test(Variable input) {
    if (others == null) {
      others = findOthers();
    }
    return !others.contains(input);
  }

  private Set<Variable> findOthers() {
    Set<Variable> found = new HashSet<>();
    List<Obligations> entries =
        Verifier.goals(trees).stream()
            .map(goal -> Propagation.of(goal, trees, calls, encoder, input -> true))
            .toList();
    entries.forEach(entry -> found.addAll(requiredTexts(entry.goal())));
    for (int known = -1; known < found.size(); ) {
      known = found.size();
      entries.forEach(entry -> addComputed(entry, found));
    }
    return found;
  }

  private static Set<Variable> requiredTexts(Goal goal) {
    return goal.contract().requires().stream()
        .flatMap(clause -> Exprs.reads(clause.expression()).stream())
        .filter(input -> input.type() == Type.Basic.TEXT)
        .collect(Collectors.toSet());
  }

  /** Adds the inputs for which some call of the entry passes anything else. */
  private static void addComputed(Obligations entry, Set<Variable> found) {
    InputOrigin origin = entry.origin(input -> !found.contains(input));
    for (Context.Trusted call : entry.calls()) {
      for (Variable input : call.goal().inputs()) {
        Term argument = call.inputs().get(input.slot());
        if (!origin.isUnchanged(argument).isTrue()) {
          found.add(input);
        }
      }
    }
  }
}
