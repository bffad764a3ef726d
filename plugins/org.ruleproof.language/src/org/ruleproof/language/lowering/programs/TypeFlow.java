package org.ruleproof.language.lowering.programs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.Signature;

/** Infers the types that are not written: a variable has the type of the values that reach it. */
final class TypeFlow {
  /**
   * Values go from one variable to another.
   *
   * @param blamed the one of the two that a mismatch is reported on
   * @param wanted words what the other has, from its label, its name and its type
   */
  private record Flow(NodeVariable from, NodeVariable to, NodeVariable blamed, String wanted) {}

  private final BlockContext context;
  private final Map<NodeVariable, Type> types = new HashMap<>();
  private final List<Flow> inTrees = new ArrayList<>();
  private final List<Flow> inCalls = new ArrayList<>();
  private final List<Flow> compared = new ArrayList<>();

  TypeFlow(BlockContext context) {
    this.context = context;
  }

  void declare(NodeVariable variable) {
    if (variable.getType() != null) {
      types.put(variable, context.types().lower(variable.getType()));
    }
  }

  void handDown(NodeVariable source, NodeVariable input) {
    inTrees.add(new Flow(source, input, input, "it comes from `%1$s` as %3$s"));
  }

  void handUp(NodeVariable output, NodeVariable result) {
    inTrees.add(new Flow(output, result, output, "`%1$s` gives it as %3$s"));
  }

  void pass(NodeVariable argument, NodeVariable parameter) {
    inCalls.add(new Flow(argument, parameter, argument, "`%s` takes `%s: %s`"));
  }

  void giveBack(NodeVariable result, NodeVariable output) {
    inTrees.add(new Flow(result, output, output, "`%s` gives `%s: %s`"));
  }

  /** An output that has the name of another variable must equal it. */
  void compare(NodeVariable output, NodeVariable earlier) {
    compared.add(new Flow(earlier, output, output, "`%1$s` has it as %3$s"));
  }

  Type of(NodeVariable variable) {
    return types.getOrDefault(variable, Basic.NOTHING);
  }

  void solve() {
    List<Flow> all = Stream.concat(inTrees.stream(), inCalls.stream()).toList();
    // A node's own tree speaks first, so that a wrong call is blamed and not the node.
    spread(inTrees, true);
    spread(all, true);
    // What no value reaches takes the type that its uses need.
    spread(
        all.stream().map(flow -> new Flow(flow.to(), flow.from(), flow.blamed(), "")).toList(),
        false);
    spread(all, true);
    all.stream().filter(flow -> !fits(flow)).forEach(this::mismatch);
    compared.stream()
        .filter(flow -> of(flow.from()).join(of(flow.to())) == null)
        .forEach(this::mismatch);
  }

  private void spread(List<Flow> flows, boolean widening) {
    Map<NodeVariable, List<Flow>> leaving =
        flows.stream().collect(Collectors.groupingBy(Flow::from));
    Deque<Flow> open = new ArrayDeque<>(flows);
    while (!open.isEmpty()) {
      Flow flow = open.remove();
      Type before = of(flow.to());
      Type after = before.join(of(flow.from()));
      boolean free = flow.to().getType() == null && (widening || before == Basic.NOTHING);
      if (free && after != null && !after.equals(before)) {
        types.put(flow.to(), after);
        open.addAll(leaving.getOrDefault(flow.to(), List.of()));
      }
    }
  }

  private boolean fits(Flow flow) {
    return of(flow.to()) == Basic.NOTHING || of(flow.to()).accepts(of(flow.from()));
  }

  private void mismatch(Flow flow) {
    NodeVariable blamed = flow.blamed();
    NodeVariable other = blamed == flow.from() ? flow.to() : flow.from();
    String label = context.name(((Signature) other.eContainer()).getName());
    String wanted = flow.wanted().formatted(label, context.name(other.getName()), of(other));
    String message =
        "`%s` is %s here, but %s".formatted(context.name(blamed.getName()), of(blamed), wanted);
    context.error(Code.TYPE_MISMATCH, blamed.getName(), message);
  }
}
