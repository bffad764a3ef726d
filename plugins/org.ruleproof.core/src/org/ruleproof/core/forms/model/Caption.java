package org.ruleproof.core.forms.model;

import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;

/** Words for whoever fills a form, some of which may come from their answers. */
public record Caption(List<Caption.Piece> pieces) {
  public static final Caption NONE = new Caption(List.of());

  /** A value that is part of the words while a condition holds. */
  public record Piece(Expr when, Expr value) {
    public static Piece of(Expr when, String words) {
      return new Piece(when, Exprs.text(words, Span.NONE));
    }
  }

  public Caption {
    pieces = List.copyOf(pieces);
  }

  public static Caption of(String words) {
    return words.isEmpty() ? NONE : new Caption(List.of(Piece.of(Guards.TRUE, words)));
  }

  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** The words after the answers of a state. */
  public String in(State state) {
    StringBuilder words = new StringBuilder();
    for (Piece piece : pieces) {
      if (Guards.isTrue(piece.when) || state.holds(piece.when)) {
        Value value =
            piece.value instanceof Expr.Constant known
                ? known.value()
                : state.evaluate(piece.value);
        words.append(value == Value.ABSENT ? "" : value.display());
      }
    }
    return words.toString().strip();
  }
}
