package org.ruleproof.core.logic.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.ReExpr;
import com.microsoft.z3.Sort;
import java.util.List;
import java.util.stream.IntStream;
import org.ruleproof.core.logic.regex.Regex;

/** Regular languages as Z3's regular expressions. */
@SuppressWarnings({"rawtypes", "unchecked"}) // Z3's sorts are type parameters; ours are data.
record Z3Regexes(Context z3, Z3Strings strings) implements Regex.Visitor<ReExpr> {
  @Override
  public ReExpr characters(Regex.Characters characters) {
    return union(
        IntStream.iterate(0, i -> i < characters.ranges().size(), i -> i + 2)
            .mapToObj(i -> z3.mkRange(end(characters, i), end(characters, i + 1)))
            .toArray(ReExpr[]::new));
  }

  @Override
  public ReExpr concatenation(Regex.Concatenation concatenation) {
    ReExpr[] parts = each(concatenation.parts());
    return parts.length > 1 ? concat(parts) : parts.length == 1 ? parts[0] : emptyText();
  }

  @Override
  public ReExpr union(Regex.Union union) {
    return union(each(union.parts()));
  }

  private ReExpr union(ReExpr[] parts) {
    if (parts.length == 0) {
      return z3.mkEmptyRe(z3.mkReSort((Sort) z3.getStringSort()));
    }
    return parts.length == 1 ? parts[0] : z3.mkUnion(parts);
  }

  /** To Z3, at most 0 times means any number of times. */
  @Override
  public ReExpr repetition(Regex.Repetition repetition) {
    ReExpr body = repetition.body().accept(this);
    if (repetition.most() == Regex.UNBOUNDED) {
      return repetition.least() == 0
          ? z3.mkStar(body)
          : concat(z3.mkLoop(body, repetition.least(), repetition.least()), z3.mkStar(body));
    }
    return repetition.most() == 0
        ? emptyText()
        : z3.mkLoop(body, repetition.least(), repetition.most());
  }

  private ReExpr concat(ReExpr... parts) {
    ReExpr<Sort>[] typed = parts;
    return z3.mkConcat(typed);
  }

  private ReExpr[] each(List<Regex> parts) {
    return parts.stream().map(part -> part.accept(this)).toArray(ReExpr[]::new);
  }

  private ReExpr emptyText() {
    return z3.mkToRe(strings.constant(""));
  }

  private Expr end(Regex.Characters characters, int index) {
    return strings.constant(Character.toString(characters.ranges().getInt(index)));
  }
}
