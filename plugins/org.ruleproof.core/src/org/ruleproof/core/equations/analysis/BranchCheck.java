package org.ruleproof.core.equations.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.InstrumentedEncoding;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;

/**
 * {@code never-applies}: a {@code when} that no input reaches. One in a function is judged by the
 * calls that are made; if there is none, or they cannot all be followed, by any arguments.
 */
final class BranchCheck {
  /**
   * Text that may hold a {@code select}, as encoded on its own: a function with any arguments.
   *
   * @param checked how many {@code requires} hold wherever it is evaluated
   */
  private record Body(
      String name,
      Expr expression,
      Map<Binding, Encoded> parameters,
      InstrumentedEncoding explored,
      int checked) {}

  private final PackageAnalysis inquiry;
  private final boolean builtOn;
  private final List<PackageAnalysis.Stage> stages;
  private final Map<Function, List<InstrumentedEncoding>> callers = new HashMap<>();
  private final List<Finding> found = new ArrayList<>();

  BranchCheck(PackageAnalysis inquiry, boolean builtOn) {
    this.builtOn = builtOn;
    this.inquiry = inquiry;
    stages = inquiry.stages();
  }

  List<Finding> findings() {
    for (PackageAnalysis.Stage stage : stages) {
      PackageAnalysis.Root root = stage.root();
      Expr value = requireNonNull(root.definition().value());
      check(
          new Body(root.definition().name(), value, Map.of(), root.explored(), stage.checked()),
          List.of());
    }
    List<Function> selecting =
        inquiry.rules.functions().stream()
            .filter(function -> function.body() != null && !selects(function.body()).isEmpty())
            .toList();
    if (!builtOn && !selecting.isEmpty()) {
      stages.forEach(stage -> noteCalls(stage.root()));
      inquiry.rules.examples().stream()
          .flatMap(example -> example.expectations().stream())
          .map(inquiry::root)
          .forEach(this::noteCalls);
    }
    selecting.forEach(this::check);
    return found;
  }

  private void noteCalls(PackageAnalysis.Root root) {
    Set<Function> called = new HashSet<>();
    Exprs.walkThroughCalls(
        requireNonNull(root.definition().value()),
        part -> {
          if (part instanceof Expr.Call call && called.add(call.function())) {
            callers.computeIfAbsent(call.function(), key -> new ArrayList<>()).add(root.explored());
          }
        });
  }

  private void check(Function function) {
    Expr body = requireNonNull(function.body());
    Map<Binding, Encoded> parameters = new HashMap<>();
    function
        .parameters()
        .forEach(
            each ->
                parameters.put(
                    each, Encoded.of(inquiry.terms.intermediate(each.name(), each.type()))));

    check(
        new Body(
            function.name(),
            body,
            parameters,
            inquiry.symbolic.explore(body, parameters),
            inquiry.requires.checkedBefore(function.place())),
        callers.getOrDefault(function, List.of()));
  }

  private void check(Body body, List<InstrumentedEncoding> callers) {
    Set<Expr.Choice> inDeadBranches = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Expr.Choice select : selects(body.expression())) {
      for (int i = 0; i < select.branches().size() && !inDeadBranches.contains(select); i++) {
        if (isReported(body, callers, select, i)) {
          inDeadBranches.addAll(selects(select.branches().get(i).condition()));
          inDeadBranches.addAll(selects(select.branches().get(i).result()));
        }
      }
    }
  }

  private boolean isReported(
      Body body, List<InstrumentedEncoding> callers, Expr.Choice select, int index) {
    Expr.Branch branch = select.branches().get(index);
    String when = "`when (" + branch.condition().place().quoted().replaceAll("^`|`$", "") + ")`";
    Term entered = body.explored().enters(select, index);
    Verdict verdict = inquiry.inRange.askNext(entered, body.checked());
    String message = when + " never applies";
    if (!callers.isEmpty() && !(verdict instanceof Verdict.Impossible)) {
      Term called =
          inquiry.terms.or(callers.stream().map(caller -> caller.enters(select, index)).toList());
      Verdict byCalls = inquiry.inRange.askNext(called, body.checked());
      if (!(byCalls instanceof Verdict.Unknown)) {
        entered = called;
        verdict = byCalls;
        message += " in any call of `" + body.name() + "`";
      }
    }
    if (verdict instanceof Verdict.Unknown unknown) {
      found.add(
          Finding.undecided(branch.place(), body.name(), when + " can apply", unknown.reason()));
    } else if (verdict instanceof Verdict.Impossible) {
      found.add(
          Finding.of(Code.NEVER_APPLIES, branch.place(), body.name(), message)
              .because(causes(body, select, index, entered)));
    }
    return verdict instanceof Verdict.Impossible;
  }

  /**
   * The earlier branches and ranges that shut it out; failing that, the ranges that have a part.
   */
  private List<Cause> causes(Body body, Expr.Choice select, int index, Term entered) {
    Map<Term, Cause> earlier = new LinkedHashMap<>();
    for (int before : body.explored().shadowing(select, index).toArray()) {
      Expr.Branch branch = select.branches().get(before);
      condition(body, branch)
          .ifPresent(test -> earlier.putIfAbsent(test.isRefuted(), Cause.at(branch.place())));
    }
    return condition(body, select.branches().get(index))
        .flatMap(test -> inquiry.inRange.forbidding(test.holds(), earlier, body.checked()))
        .or(() -> inquiry.inRange.forbidding(entered, Map.of(), body.checked()))
        .orElse(List.of());
  }

  /** Nothing where it reads a name that is local to the text around it. */
  private Optional<Encoded> condition(Body body, Expr.Branch branch) {
    Set<Binding> locals = new HashSet<>();
    Exprs.walk(
        branch.condition(),
        part -> {
          if (part instanceof Expr.Local local) {
            locals.add(local.binding());
          }
        });
    return body.parameters().keySet().containsAll(locals)
        ? Optional.of(inquiry.symbolic.explore(branch.condition(), body.parameters()).result())
        : Optional.empty();
  }

  /** Outermost first. What is inherited is judged in its own package. */
  private List<Expr.Choice> selects(Expr expression) {
    List<Expr.Choice> selects = new ArrayList<>();
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Choice choice
              && choice.select()
              && inquiry.rules.owns(choice.place())) {
            selects.add(choice);
          }
        });
    return selects;
  }
}
