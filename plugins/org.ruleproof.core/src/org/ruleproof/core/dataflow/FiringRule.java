package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Span;

/**
 * {@code when tags if enabling requires precondition then postcondition}. In its expressions, a
 * flow's variable is the token that was read from it.
 *
 * @param postcondition as {@link Postconditions} builds it
 * @param writes each primed flow of the postcondition
 */
public record FiringRule(
    List<Tag> tags,
    Expr enabling,
    Expr precondition,
    Expr postcondition,
    List<Mention> writes,
    Span place) {
  public FiringRule {
    tags = List.copyOf(tags);
    writes = List.copyOf(writes);
  }

  /** What a rule asks of a flow before it fires. */
  public enum Sign {
    /** It has a token, which is read. */
    PLUS,
    /** It has none. */
    MINUS,
    /** The sign was left out. That is an error; a run takes it for a plus. */
    MISSING
  }

  /** A flow, by its index, in the list after {@code when}. */
  public record Tag(Sign sign, int flow, Span place) {}

  /** A flow, by its index, in an expression. */
  public record Mention(int flow, Span place) {}

  /** The flows that it takes a token from, each once. */
  public int[] inflows() {
    return tags.stream()
        .filter(tag -> tag.sign() != Sign.MINUS)
        .mapToInt(Tag::flow)
        .distinct()
        .toArray();
  }

  /** Each flow whose token an expression uses. */
  public List<Mention> reads() {
    List<Mention> reads = new ArrayList<>();
    for (Expr expression : expressions()) {
      Exprs.walk(
          expression,
          part -> {
            if (part instanceof Expr.Read read) {
              reads.add(new Mention(read.variable().slot(), read.place()));
            }
          });
    }
    return reads;
  }

  List<Expr> expressions() {
    return List.of(enabling, precondition, postcondition);
  }
}
