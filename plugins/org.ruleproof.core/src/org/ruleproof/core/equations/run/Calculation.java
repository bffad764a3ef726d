package org.ruleproof.core.equations.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Compiled;
import org.ruleproof.core.expr.evaluation.JavaEnvironment;
import org.ruleproof.core.expr.evaluation.Unanswered;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Value;

/**
 * Some variables of a package as a function of some inputs, for many rows. Names are resolved and
 * the equations compiled once. It holds no state, so threads may share it.
 */
public final class Calculation {
  private final EquationPackage rules;
  private final List<Input> inputs;
  private final List<Definition> wanted;
  private final JavaCode java;
  private final Budget budget;
  private final JavaEnvironment environment;
  private final @Nullable Compiled compiled;

  public Calculation(
      EquationPackage rules,
      List<Input> inputs,
      List<? extends Definition> wanted,
      JavaCode java,
      Budget budget) {
    this.rules = rules;
    this.inputs = List.copyOf(inputs);
    this.wanted = List.copyOf(wanted);
    this.java = java;
    this.budget = budget;
    environment =
        new JavaEnvironment() {
          @Override
          public JavaCode java() {
            return java;
          }

          @Override
          public @Nullable Expr definition(Variable variable) {
            return rules.definitions().get(variable.slot()).value();
          }
        };
    List<Expr> roots = new ArrayList<>();
    wanted.forEach(each -> roots.add(new Expr.Read(each.variable(), each.place())));
    rules.requires().forEach(claim -> roots.add(claim.condition()));
    compiled = Compiled.of(roots, rules.definitions().size(), environment, budget).orElse(null);
  }

  public List<Input> inputs() {
    return inputs;
  }

  public List<Definition> wanted() {
    return wanted;
  }

  /**
   * The wanted values, in order.
   *
   * @param given a value for each input, in order; {@link Value#ABSENT} where there is none
   * @throws BadValue if one is out of its range
   * @throws MissingInput if one that is needed is absent
   * @throws RunFailure if a variable has no value, or a {@code requires} is not met
   */
  public Value[] apply(Value[] given) {
    if (compiled == null) {
      return activate(given);
    }
    try {
      return evaluate(compiled, given);
    } catch (Fault | LimitExceeded | BadValue | Unanswered failed) {
      // Only an activation knows which equation it is in, and what that has read.
      return activate(given);
    }
  }

  private Value[] evaluate(Compiled code, Value[] given) {
    Value[] frame = code.newFrame();
    for (int i = 0; i < given.length; i++) {
      if (given[i] != Value.ABSENT) {
        frame[inputs.get(i).slot()] = environment.converted(inputs.get(i).admit(given[i]));
      }
    }
    for (int i = 0; i < rules.requires().size(); i++) {
      if (isFalse(code, wanted.size() + i, frame)) {
        return activate(given);
      }
    }
    Value[] results = new Value[wanted.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = code.evaluate(i, frame);
    }
    return results;
  }

  /** A {@code requires} that lacks an input is not checked. */
  private static boolean isFalse(Compiled code, int condition, Value[] frame) {
    try {
      return code.evaluate(condition, frame) == Value.FALSE;
    } catch (Unanswered lacking) {
      return false;
    }
  }

  private Value[] activate(Value[] given) {
    Activation activation = new Activation(rules, java, budget);
    for (int i = 0; i < given.length; i++) {
      if (given[i] != Value.ABSENT) {
        activation.update(inputs.get(i), given[i]);
      }
    }
    if (activation.request(wanted) instanceof Response.Prompt prompt) {
      throw new MissingInput(prompt.input());
    }
    return wanted.stream().map(each -> activation.known(each).orElseThrow()).toArray(Value[]::new);
  }
}
