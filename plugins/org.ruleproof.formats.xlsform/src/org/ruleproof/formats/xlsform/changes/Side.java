package org.ruleproof.formats.xlsform.changes;

import java.util.List;
import java.util.Locale;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.logic.Term;
import org.ruleproof.formats.xlsform.lowering.LoweredRow;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.Guards;

/** A row in one version. */
record Side(Version version, LoweredRow lowered) {

  Row row() {
    return lowered.row();
  }

  Term shown() {
    return version.holds(lowered.shown());
  }

  Term filled() {
    return version.holds(lowered.filled());
  }

  Term inShownGroup() {
    Row parent = row().parent();
    return version.holds(
        parent == null ? Guards.TRUE : version.survey().rows().get(parent.index()).shown());
  }

  /** That its own filter, constraint and {@code required} are kept. */
  Term accepts() {
    return version.keeps(lowered);
  }

  List<String> choicesBeyond(Side other) {
    return lowered.options().keySet().stream()
        .filter(choice -> !other.lowered.options().containsKey(choice))
        .toList();
  }

  Term anyChosen(List<String> choices) {
    List<Variable> options = choices.stream().map(lowered.options()::get).toList();
    return version.holds(Guards.or(Conditions.eachSelected(options, row().place())));
  }

  /** What sort of answer it takes: equal for two rows just if their answers are alike. */
  String type() {
    boolean readOnly = row().filler() == Filler.HOST || row().filler() == Filler.CALCULATION;
    boolean slider = row().text(Column.TYPE).equalsIgnoreCase("range");
    String kind =
        slider
            ? ("range " + row().text(Column.PARAMETERS)).strip()
            : row().kind().name().toLowerCase(Locale.ROOT);
    return (readOnly ? "read-only " : "")
        + kind
        + (lowered.hasUnknownChoices() ? "_from_file" : "");
  }
}
