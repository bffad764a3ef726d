package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Span;

/**
 * {@code [atomic] when tags if enabling requires precondition then postcondition}. In its
 * expressions, a flow's variable is the token that was read from it, and a store's is its value at
 * that time.
 *
 * @param postcondition as {@link Postconditions} builds it
 * @param writes each primed flow of the postcondition
 */
public record FiringRule(
    boolean atomic,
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

  /** A flow in the list after {@code when}. Of a family, the member with those indices. */
  public record Tag(Sign sign, DeclaredFlow flow, List<Expr> indices, Span place) {}

  /** A flow or store in an expression. */
  public record Mention(DeclaredFlow flow, Span place) {}

  /** Each flow or store whose token an expression uses. */
  public List<Mention> reads(Dataflow diagram) {
    List<Mention> reads = new ArrayList<>();
    for (Expr expression : expressions()) {
      Exprs.walk(
          expression,
          part -> {
            if (part instanceof Expr.Read read) {
              diagram
                  .flowOf(read.variable())
                  .ifPresent(flow -> reads.add(new Mention(flow, read.place())));
            }
          });
    }
    return reads;
  }

  /** The flows and stores that it tags, reads or writes. */
  Stream<DeclaredFlow> mentioned(Dataflow diagram) {
    return Stream.concat(
        tags.stream().map(Tag::flow),
        Stream.concat(reads(diagram).stream(), writes.stream()).map(Mention::flow));
  }

  List<Expr> expressions() {
    return Stream.concat(
            tags.stream().flatMap(tag -> tag.indices().stream()),
            Stream.of(enabling, precondition, postcondition))
        .toList();
  }
}
