package org.ruleproof.core.programs.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.values.Spelling;

/** R2 and R3 at one inner node: where its children's inputs and its own outputs come from. */
final class Wiring {
  /** Looking for slips among more names than this would not take linear time. */
  private static final int MOST_CANDIDATES = 200;

  private final Node parent;
  private final Set<String> handedDown = new HashSet<>();
  private final Map<String, List<Node>> producers = new HashMap<>();
  private final List<Variable> available;
  private final List<Finding> findings = new ArrayList<>();

  private Wiring(Node parent) {
    this.parent = parent;
    available = new ArrayList<>(parent.inputs());
    for (Node child : parent.children()) {
      for (String output : NodeSignature.names(child.outputs())) {
        producers.computeIfAbsent(output, name -> new ArrayList<>()).add(child);
      }
      if (isAnd()) {
        available.addAll(child.outputs());
      }
    }
  }

  static List<Finding> of(Node parent) {
    Wiring wiring = new Wiring(parent);
    parent.inputs().forEach(wiring::handDown);
    for (Node child : parent.children()) {
      child.inputs().forEach(input -> wiring.supply(child, input));
    }
    if (wiring.isAnd()) {
      new SiblingOrder(parent).loops().forEach(wiring::deadlock);
      parent.outputs().forEach(wiring::fromExactlyOne);
    } else {
      parent.children().forEach(wiring::givesAll);
    }
    return wiring.findings;
  }

  private boolean isAnd() {
    return switch (parent.kind()) {
      case AND -> true;
      case OR, LEAF -> false;
    };
  }

  private void handDown(Variable input) {
    if (!handedDown.add(input.name())) {
      findings.add(
          about(Code.ILLEGAL_R2, input, "is listed twice among the inputs of `%s`", parent.label())
              .advising("List it once."));
    }
  }

  private void supply(Node child, Variable input) {
    List<Node> siblings =
        producers.getOrDefault(input.name(), List.of()).stream()
            .filter(producer -> isAnd() && producer != child)
            .limit(2)
            .toList();
    boolean fromParent = handedDown.contains(input.name());
    if (!fromParent && siblings.isEmpty()) {
      // A child that feeds itself breaks R5, which says it better.
      if (!producers.getOrDefault(input.name(), List.of()).contains(child)) {
        findings.add(unsupplied(input));
      }
    } else if (siblings.size() + (fromParent ? 1 : 0) > 1) {
      String other = siblings.get(siblings.size() - 1).label();
      String first =
          fromParent ? "the inputs of `" + parent.label() : "`" + siblings.get(0).label();
      findings.add(
          about(Code.ILLEGAL_R2, input, "comes both from %s` and from `%s`", first, other)
              .because(causes(siblings))
              .advising("Give the output of `" + other + "` a new name."));
    }
  }

  private Finding unsupplied(Variable input) {
    String label = parent.label();
    Finding finding =
        isAnd()
            ? about(
                    Code.ILLEGAL_R2,
                    input,
                    "is neither an input of `%s` nor an output of a sibling",
                    label)
                .advising("Pass it to `" + label + "`, or add a child that produces it.")
            : about(Code.ILLEGAL_R2, input, "is not an input of `%s`", label)
                .advising(
                    "Pass it to `"
                        + label
                        + "`: the branches of an or node do not feed each other.");
    return withNearest(finding, available);
  }

  private void deadlock(List<Node> loop) {
    Set<String> last = NodeSignature.names(loop.get(loop.size() - 1).outputs());
    Variable awaited =
        loop.get(0).inputs().stream()
            .filter(input -> last.contains(input.name()))
            .findFirst()
            .orElseThrow();
    String ring =
        loop.stream().map(node -> "`" + node.label() + "` -> ").collect(Collectors.joining());
    findings.add(
        about(
                Code.ILLEGAL_R2,
                awaited,
                "is never ready, as siblings feed each other: %s`%s`",
                ring,
                loop.get(0).label())
            .because(causes(loop))
            .advising("One of them must start from the inputs of `" + parent.label() + "`."));
  }

  private void fromExactlyOne(Variable output) {
    List<Node> children = producers.getOrDefault(output.name(), List.of());
    if (children.isEmpty()) {
      findings.add(
          about(
                  Code.ILLEGAL_R3,
                  output,
                  "is an output of `%s`, but no child produces it",
                  parent.label())
              .advising("Name an output of one child `" + output.name() + "`."));
    } else if (children.size() > 1) {
      findings.add(
          about(
                  Code.ILLEGAL_R3,
                  output,
                  "is an output of `%s`, and more than one child produces it",
                  parent.label())
              .because(causes(children))
              .advising("Keep one of them, or make `" + parent.label() + "` an or node."));
    }
  }

  private void givesAll(Node branch) {
    Set<String> given = NodeSignature.names(branch.outputs());
    for (Variable output : parent.outputs()) {
      if (!given.contains(output.name())) {
        String message =
            "the branch `%s` does not produce `%s`, an output of `%s`"
                .formatted(branch.label(), output.name(), parent.label());
        findings.add(
            Finding.of(Code.ILLEGAL_R3, branch.signature().place(), output.name(), message)
                .advising(
                    "Each branch of an or node gives all of its outputs, under the same names."));
      }
    }
  }

  private static Finding about(Code code, Variable variable, String predicate, Object... names) {
    String message = "`" + variable.name() + "` " + predicate.formatted(names);
    return Finding.of(code, variable.place(), variable.name(), message);
  }

  private static List<Cause> causes(List<Node> nodes) {
    return nodes.stream()
        .map(node -> new Cause(node.signature().place(), node.toString()))
        .toList();
  }

  /** Suggests the variable that the finding's subject is a slip for, if there is one. */
  static Finding withNearest(Finding finding, List<Variable> candidates) {
    // Any name of one letter is one slip from any other.
    if (candidates.size() > MOST_CANDIDATES || finding.subject().length() < 2) {
      return finding;
    }
    return NearestName.among(finding.subject(), NodeSignature.names(candidates))
        .map(
            nearest ->
                finding
                    .advising("Did you mean `" + nearest + "`?")
                    .suggesting(Spelling.name(nearest)))
        .orElse(finding);
  }
}
