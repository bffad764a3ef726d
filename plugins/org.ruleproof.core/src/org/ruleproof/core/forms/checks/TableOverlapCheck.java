package org.ruleproof.core.forms.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.analysis.OverlapSearch;
import org.ruleproof.core.equations.analysis.RowOverlap;
import org.ruleproof.core.equations.analysis.TableCalls;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.expr.encoding.OperatorUse;
import org.ruleproof.core.expr.evaluation.Environment;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.encoding.FormAnalysis;
import org.ruleproof.core.forms.model.FormExpression;
import org.ruleproof.core.forms.model.State;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Value;

/** Valid answers for which two rows of a table of the form's package disagree. */
final class TableOverlapCheck {
  private final FormCheckContext context;
  private final FormAnalysis analysis;
  private final Encoding encoding;

  private TableOverlapCheck(FormCheckContext context) {
    this.context = context;
    analysis = context.analysis();
    encoding = analysis.encoding();
  }

  static void run(FormCheckContext context) {
    Map<Table, List<FormExpression>> callers = new LinkedHashMap<>();
    for (FormExpression formula : FormExpression.in(context.form())) {
      Exprs.walkThroughCalls(
          formula.expression(),
          part -> {
            if (part instanceof Expr.Apply lookup
                && lookup.operator() instanceof Table table
                && table.policy() == HitPolicy.UNIQUE
                && table.rows().orderMatters()) {
              List<FormExpression> known = callers.computeIfAbsent(table, key -> new ArrayList<>());
              if (known.isEmpty() || known.get(known.size() - 1) != formula) {
                known.add(formula);
              }
            }
          });
    }
    callers.forEach(new TableOverlapCheck(context)::check);
  }

  private void check(Table table, List<FormExpression> callers) {
    List<OperatorUse> uses = new ArrayList<>();
    for (FormExpression formula : callers) {
      Term evaluated = encoding.isEvaluated(formula);
      for (OperatorUse use : encoding.explore(formula.expression()).uses()) {
        uses.add(new OperatorUse(use.operator(), use.operands(), evaluated.and(use.reached())));
      }
    }
    Encoder encoder = new Encoder(encoding.terms(), Encoder.Faults.TOLERATED, analysis.budget());
    new OverlapSearch(
            TableCalls.of(table, encoding.terms(), uses),
            (value, columns) -> encoder.explore(value, columns, encoding::value).result())
        .run(
            goal -> analysis.check(goal, analysis.all()),
            (overlap, verdict) -> report(overlap, verdict, callers));
  }

  private void report(RowOverlap overlap, Verdict verdict, List<FormExpression> callers) {
    if (!(verdict instanceof Verdict.Possible possible)) {
      context.report(overlap.undecided(((Verdict.Unknown) verdict).reason()));
      return;
    }
    State found =
        State.of(analysis.form(), encoding.answersIn(possible.model()), analysis.budget());
    State state = found.plainest(plainer -> clashIn(plainer, overlap, callers).isPresent());
    context.report(
        clashIn(state, overlap, callers)
            .map(clash -> overlap.finding(clash).withExample(state.answers()))
            .orElseGet(() -> overlap.undecided(FormCheckContext.NOT_SHOWN)));
  }

  private Optional<RowOverlap.Clash> clashIn(
      State state, RowOverlap overlap, List<FormExpression> callers) {
    Environment values =
        new Environment() {
          @Override
          public @Nullable Value value(Variable variable) {
            return state.value(variable);
          }

          @Override
          public boolean tolerates(Fault fault) {
            return true;
          }
        };
    return callers.stream()
        .filter(formula -> state.violations().isEmpty() && formula.isEvaluatedIn(state))
        .flatMap(formula -> overlap.metBy(formula.expression(), values, analysis.budget()).stream())
        .findFirst();
  }
}
