package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** Finds {@code unused}: flows, terminators, bubbles and functions that nothing mentions. */
final class UnusedCheck {
  private final BitSet flows = new BitSet();
  private final Set<String> ends = new HashSet<>();
  private final Set<Function> called = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  static List<Finding> findings(Dataflow diagram) {
    UnusedCheck check = new UnusedCheck();
    diagram
        .firstBubbles()
        .forEach(bubble -> bubble.rules().forEach(rule -> check.note(bubble, rule, diagram)));
    diagram.claims().forEach(claim -> check.note(claim.condition()));
    diagram.claims().stream()
        .flatMap(claim -> Stream.ofNullable(claim.message()))
        .forEach(check::note);
    diagram.constants().forEach(constant -> check.note(constant.definition()));
    diagram.functions().stream()
        .flatMap(function -> Stream.ofNullable(function.body()))
        .forEach(check::note);
    check.report(diagram);
    return check.findings;
  }

  private void note(Bubble bubble, FiringRule rule, Dataflow diagram) {
    rule.mentioned(diagram).forEach(flow -> flows.set(flow.slot()));
    if (rule.mentioned(diagram).anyMatch(DeclaredFlow::isStore)) {
      ends.add(bubble.family().name());
    }
    rule.expressions().forEach(this::note);
  }

  private void note(Expr expression) {
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Read read) {
            flows.set(read.variable().slot());
          } else if (part instanceof Expr.Call call) {
            called.add(call.function());
          }
        });
  }

  private void report(Dataflow diagram) {
    for (DeclaredFlow flow : diagram.declared()) {
      Collections.addAll(ends, flow.source(), flow.target());
      require(flows.get(flow.slot()), flow.name(), flow.place(), "no rule reads or writes");
    }
    BiConsumer<String, Span> end =
        (name, place) -> require(ends.contains(name), name, place, "no flow leaves or enters");
    diagram.terminators().forEach(each -> end.accept(each.name(), each.place()));
    diagram.firstBubbles().forEach(each -> end.accept(each.family().name(), each.place()));
    diagram
        .functions()
        .forEach(
            each -> require(called.contains(each), each.name(), each.place(), "nothing calls"));
  }

  private void require(boolean used, String name, Span place, String wording) {
    if (!used) {
      findings.add(Finding.of(Code.UNUSED, place, name, wording + " `" + name + "`"));
    }
  }
}
