package org.ruleproof.core.programs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.proof.Verifier;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.CallGraph;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Legality;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.Trees;

/** A {@code program} block. */
public final class Program implements Block {
  private final String name;
  private final Span place;
  private final Trees trees;

  private final List<Finding> illegalities;

  /** {@code gaps} are the places where statements could not be read. */
  public Program(String name, Span place, Trees trees, List<Span> gaps) {
    this.name = name;
    this.place = place;
    this.trees = trees;

    this.illegalities = Legality.of(trees, gaps);
  }

  @Override
  public String kind() {
    return "program";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Span place() {
    return place;
  }

  public Trees trees() {
    return trees;
  }

  /**
   * The actions and tests that a goal of a legal program may need, and that only Java can supply.
   */
  public List<String> bodiless(Goal goal) {
    Set<String> names = new LinkedHashSet<>();
    Consumer<Expr> tests =
        part -> {
          if (part instanceof Expr.Call call && call.function().body() == null) {
            names.add(call.function().name());
          }
        };
    for (Goal reached : new CallGraph(trees).from(goal)) {
      if (reached instanceof Node) {
        reached.evaluated().forEach(expression -> Exprs.walkThroughCalls(expression, tests));
      } else if (reached instanceof Action action && action.body() == null) {
        names.add(reached.label());
      }
    }
    return List.copyOf(names);
  }

  @Override
  public List<Finding> quickFindings() {
    return illegalities;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return Verifier.verify(trees, options.java(), options.budget());
  }
}
