package org.ruleproof.formats.xlsform.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.formats.xlsform.survey.SurveyColumn;
import org.ruleproof.formats.xlsform.survey.SurveyRow;
import org.ruleproof.formats.xlsform.survey.ValueKind;

/** The values that a question of the type {@code range} offers. */
record Slider(Num start, Num end, Num step) {
  private static final int MOST_STOPS = 200;
  private static final Pattern PARAMETER =
      Pattern.compile("(start|end|step) ?= ?(-?[0-9]{1,18}(?:\\.[0-9]{1,18})?)");

  static Optional<Slider> of(SurveyRow row) {
    if (row.kind() != ValueKind.DECIMAL || !row.text(SurveyColumn.TYPE).equalsIgnoreCase("range")) {
      return Optional.empty();
    }
    Map<String, Num> given = new HashMap<>();
    PARAMETER
        .matcher(row.text(SurveyColumn.PARAMETERS).toLowerCase(Locale.ROOT))
        .results()
        .forEach(each -> given.put(each.group(1), Num.of(new BigDecimal(each.group(2)))));
    return Optional.of(
        new Slider(
            given.getOrDefault("start", Num.ONE),
            given.getOrDefault("end", Num.of(10)),
            given.getOrDefault("step", Num.ONE).abs()));
  }

  Type type() {
    boolean whole = start.isInteger() && end.isInteger() && step.isInteger();
    return whole ? Type.Basic.INTEGER : Type.Basic.DECIMAL;
  }

  Range range() {
    return start.compare(end) <= 0 ? new Range(start, end, false) : new Range(end, start, false);
  }

  /** That the answer is at a stop; true if the range says so already, or there are too many. */
  Expr atStop(Variable answer) {
    if (type() == Type.Basic.INTEGER && step.equals(Num.ONE)) {
      return Guards.TRUE;
    }
    Span place = answer.place();
    List<Expr> stops = new ArrayList<>();
    Num stride = start.compare(end) <= 0 ? step : step.negate();
    for (Num stop = start; range().contains(stop); stop = stop.plus(stride)) {
      if (stops.size() == MOST_STOPS) {
        return Guards.TRUE;
      }
      Expr read = new Expr.Read(answer, place);
      stops.add(Guards.compare(read, Comparison.EQUAL, Exprs.number(stop, place), place));
    }
    return Guards.or(stops);
  }
}
