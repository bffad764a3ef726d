package org.ruleproof.core.programs.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** The paper's requirements R1 to R5 (section 3), for nodes of any degree, in linear time. */
public final class Legality {

  private final List<Finding> findings = new ArrayList<>();

  private Legality() {}

  /** The wiring of a node is not judged while a statement of it is missing, at one of the gaps. */
  public static List<Finding> of(Trees trees, List<Span> gaps) {
    Legality legality = new Legality();
    trees.actions().forEach(legality::disjointLists);
    trees.roots().forEach(legality::unguarded);
    for (Node node : trees.nodes()) {
      trees.named(node.label()).ifPresent(similar -> legality.similarity(node, similar));
      legality.disjointLists(node);
      if (!node.isLeaf()) {
        legality.guards(node);
        if (gaps.stream().noneMatch(node.extent()::encloses)) {
          legality.findings.addAll(Wiring.of(node));
        }
      }
    }
    return List.copyOf(legality.findings);
  }

  /** R1: a label means one thing, and its leaves have lists of the same lengths. */
  private void similarity(Node node, Goal similar) {
    String label = node.label();
    List<String> arguments = node.signature().argumentTexts();
    String problem;
    String advice;
    if (!node.isLeaf() && similar != node) {
      problem =
          "already labels " + (similar instanceof Action ? "an action" : "another inner node");
      advice = "Give this node a label of its own, or make it a leaf.";
    } else if (arguments.size() != similar.inputs().size()) {
      problem = differing("takes", "input", similar.inputs(), arguments);
      advice = "Write it in the shape of `" + similar.signature() + "`.";
    } else if (node.outputs().size() != similar.outputs().size()) {
      problem = differing("gives", "output", similar.outputs(), node.outputs());
      advice = "Write it in the shape of `" + similar.signature() + "`.";
    } else {
      return;
    }
    Cause declaration = new Cause(similar.signature().place(), similar.signature().toString());
    findings.add(
        Finding.of(Code.ILLEGAL_R1, node.signature().place(), label, "`" + label + "` " + problem)
            .because(List.of(declaration))
            .advising(advice));
  }

  private static String differing(String verb, String noun, List<?> declared, List<?> written) {
    return String.format(
        Locale.ROOT,
        "%s %d %s%s, but this leaf has %d",
        verb,
        declared.size(),
        noun,
        declared.size() == 1 ? "" : "s",
        written.size());
  }

  /** R4: a guard reads only the inputs of the parent. */
  private void guards(Node parent) {
    Set<Variable> inputs = new HashSet<>(parent.inputs());
    for (Node child : parent.children()) {
      if (child.guard() != null) {
        Exprs.walk(
            child.guard(),
            part -> {
              if (part instanceof Expr.Read read && !inputs.contains(read.variable())) {
                findings.add(stray(read, parent));
              }
            });
      }
    }
  }

  private static Finding stray(Expr.Read read, Node parent) {
    String name = read.variable().name();
    String message =
        "a guard can read only the inputs of `"
            + parent.label()
            + "`, and `"
            + name
            + "` is not one";
    return Wiring.withNearest(
        Finding.of(Code.ILLEGAL_R4, read.place(), name, message)
            .advising(
                "Pass `"
                    + name
                    + "` to `"
                    + parent.label()
                    + "`, or test it in an or node that has it as an input."),
        parent.inputs());
  }

  private void unguarded(Node root) {
    if (root.guard() != null) {
      String message = "`" + root.label() + "` is a root, so it cannot have a guard";
      findings.add(
          Finding.of(Code.ILLEGAL_R4, root.guard().place(), root.label(), message)
              .advising("Write the condition as a `requires`."));
    }
  }

  /** R5: a variable is a wire, not a place in memory. */
  private void disjointLists(Goal goal) {
    Set<String> inputs = NodeSignature.names(goal.inputs());
    for (Variable output : goal.outputs()) {
      if (inputs.contains(output.name())) {
        String message =
            "`" + output.name() + "` is both an input and an output of `" + goal.label() + "`";
        findings.add(
            Finding.of(Code.ILLEGAL_R5, output.place(), output.name(), message)
                .advising("A variable never changes: give the output a new name."));
      }
    }
  }
}
