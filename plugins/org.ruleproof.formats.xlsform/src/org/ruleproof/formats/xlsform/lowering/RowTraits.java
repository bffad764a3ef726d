package org.ruleproof.formats.xlsform.lowering;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.ruleproof.core.forms.model.Stage.Trait;
import org.ruleproof.formats.xlsform.survey.Column;
import org.ruleproof.formats.xlsform.survey.Filler;
import org.ruleproof.formats.xlsform.survey.Formula;
import org.ruleproof.formats.xlsform.survey.Row;
import org.ruleproof.formats.xlsform.translation.ChoiceTest;
import org.ruleproof.formats.xlsform.translation.Scope;

/** What the way a row is written says of its stage, beyond what its expressions mean. */
final class RowTraits {
  private RowTraits() {}

  /** Given the scope of its constraint. */
  static Set<Trait> of(Row row, Scope scope) {
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    traits.removeIf(trait -> !has(row, trait, scope));
    return traits;
  }

  private static boolean has(Row row, Trait trait, Scope scope) {
    return switch (trait) {
      case VISIBLE -> row.isShown();
      case QUESTION -> row.filler() == Filler.USER;
      case UNKNOWN_CHOICES -> hasUnknownChoices(row);
      case CONSTANT_RELEVANCE -> isConstant(row, Column.RELEVANT);
      case CONSTANT_CONSTRAINT -> isConstant(row, Column.CONSTRAINT);
      case CONFIRMATION ->
          row.formula(Column.CONSTRAINT)
              .map(Formula::syntax)
              .flatMap(constraint -> ChoiceTest.of(constraint, scope))
              .filter(test -> test.question() == row && test.isPositive())
              .isPresent();
    };
  }

  /** What sort of answer it takes, as {@code diff} tells it. */
  static String type(Row row) {
    boolean readOnly = row.filler() == Filler.HOST || row.filler() == Filler.CALCULATION;
    boolean slider = row.text(Column.TYPE).equalsIgnoreCase("range");
    String kind =
        slider
            ? ("range " + row.text(Column.PARAMETERS)).strip()
            : row.kind().name().toLowerCase(Locale.ROOT);
    return (readOnly ? "read-only " : "") + kind + (hasUnknownChoices(row) ? "_from_file" : "");
  }

  private static boolean hasUnknownChoices(Row row) {
    return row.kind().isSelect() && row.choices() == null && row.filler() == Filler.USER;
  }

  private static boolean isConstant(Row row, Column column) {
    return row.formula(column).map(Formula::isLiteral).orElse(true);
  }
}
