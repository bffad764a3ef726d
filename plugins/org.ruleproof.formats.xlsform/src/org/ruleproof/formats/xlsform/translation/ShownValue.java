package org.ruleproof.formats.xlsform.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.forms.model.Caption.Piece;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.formats.xlsform.survey.LabelMarkup;

/** A value as part of a label. What is empty or not modelled has no piece that holds. */
public final class ShownValue {
  private final List<Piece> pieces = new ArrayList<>();
  private final UnaryOperator<String> wording;

  private ShownValue(UnaryOperator<String> wording) {
    this.wording = wording;
  }

  /** {@code wording} gives the words for the name of a choice. */
  public static List<Piece> of(SymbolicValue value, UnaryOperator<String> wording) {
    ShownValue shown = new ShownValue(wording);
    shown.add(value, Guards.TRUE);
    return shown.pieces;
  }

  private void add(SymbolicValue value, Expr when) {
    if (value instanceof SymbolicValue.Either either) {
      add(either.yes(), Guards.and(when, either.condition()));
      add(either.no(), Guards.and(when, Guards.not(either.condition())));
    } else if (value instanceof SymbolicValue.Literal literal && !literal.text().isEmpty()) {
      pieces.add(Piece.of(when, LabelMarkup.strip(literal.text())));
    } else if (value instanceof SymbolicValue.Truth truth) {
      pieces.add(new Piece(when, truth.truth()));
    } else if (value instanceof SymbolicValue.Typed typed) {
      pieces.add(new Piece(Guards.and(when, typed.filled()), typed.text()));
    } else if (value instanceof Numeric number) {
      pieces.add(new Piece(Guards.and(when, number.filled()), number.value()));
    } else if (value instanceof OneOf one) {
      add(one.options(), when, "");
    } else if (value instanceof SeveralOf several) {
      add(several.options(), when, " ");
    }
  }

  private void add(Options options, Expr when, String after) {
    options.forEach(
        (name, chosen) ->
            pieces.add(Piece.of(Guards.and(when, chosen), wording.apply(name) + after)));
  }
}
