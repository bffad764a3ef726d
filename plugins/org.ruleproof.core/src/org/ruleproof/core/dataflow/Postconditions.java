package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.ListFunction;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/**
 * Builds postconditions as ordinary expressions, which join the paper's {@code posteval} and {@code
 * producelist}: the value is the list of tokens to write, and there is none where it does not hold.
 */
public final class Postconditions {
  /** What a postcondition evaluates to: the number of a flow, a token, the next flow, and so on. */
  public static final Type TYPE = new Type.ListOf(new Type.Opaque("write"));

  private static final Expr NOTHING = new Expr.Constant(ListValue.EMPTY, TYPE, Span.NONE);
  private static final Expr UNMET = new Expr.Constant(Value.ABSENT, TYPE, Span.NONE);

  /** A branch as it was written; the number of a choice's branches stands for its {@code else}. */
  record Branch(Expr.Choice choice, int index, Span place) {
    @SuppressWarnings("ReferenceEquality") // The evaluator hands back the very node.
    boolean is(Expr.Choice other, int otherIndex) {
      return choice == other && index == otherIndex;
    }

    /** Whether it follows an {@code or}. */
    boolean isLaterAlternative() {
      return index > 0 && choice.branches().get(0).condition() instanceof Expr.HasValue;
    }
  }

  private Postconditions() {}

  /** {@code f' = token}, or with indices before the token, {@code f[i]' = token}. */
  public static Expr write(Family family, List<Expr> operands, Span place) {
    return new Expr.Apply(new Write(family), operands, TYPE, place);
  }

  /** {@code all x in xs: p}: writes what each instance does. */
  public static Expr forAll(Binding element, Expr source, Expr body, Span place) {
    Expr each = new Expr.Loop(Expr.Gathering.LIST, element, source, null, body, place);
    return new Expr.Apply(ListFunction.FLATTEN, List.of(each), TYPE, place);
  }

  /** A condition, which writes nothing. */
  public static Expr holds(Expr condition) {
    return choice(
        List.of(new Expr.Branch(condition, NOTHING, Span.NONE)), UNMET, condition.place());
  }

  /** {@code a and b}: writes what each does. It stops at the first that does not hold. */
  public static Expr all(List<Expr> parts, Span place) {
    List<Expr.Definition> definitions = new ArrayList<>();
    List<Expr.Branch> stops = new ArrayList<>();
    List<Expr.Link> links = new ArrayList<>();
    for (Expr part : parts) {
      Binding binding = new Binding("writes", TYPE);
      Expr value = new Expr.Local(binding, place);
      definitions.add(new Expr.Definition(binding, part));
      stops.add(
          new Expr.Branch(
              Exprs.apply(Logic.NOT, place, new Expr.HasValue(value, place)), UNMET, Span.NONE));
      links.add(new Expr.Link(Sequence.CONCAT, value, TYPE, place));
    }
    Expr joined = new Expr.Chain(NOTHING, links, Span.NONE);
    return new Expr.Where(definitions, choice(stops, joined, place), place);
  }

  /** {@code a or b}: writes what the first that holds does. Each part has its place. */
  public static Expr first(List<Expr> parts, List<Span> places, Span place) {
    List<Expr.Definition> definitions = new ArrayList<>();
    List<Expr.Branch> branches = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Binding binding = new Binding("writes", TYPE);
      Expr value = new Expr.Local(binding, place);
      definitions.add(new Expr.Definition(binding, parts.get(i)));
      branches.add(new Expr.Branch(new Expr.HasValue(value, place), value, places.get(i)));
    }
    return new Expr.Where(definitions, choice(branches, UNMET, place), place);
  }

  /** {@code condition implies then}. */
  public static Expr when(Expr condition, Expr then, Span place) {
    return Exprs.ifElse(condition, then, NOTHING, place);
  }

  /**
   * The branches that were written, each before those within it. What this class adds has no place.
   * An {@code otherwise} is left out, since it may be there only to be safe.
   */
  static List<Branch> branches(Expr postcondition) {
    List<Branch> branches = new ArrayList<>();
    Exprs.walk(
        postcondition,
        part -> {
          if (part instanceof Expr.Choice choice) {
            int count = choice.branches().size();
            for (int i = 0; i < count; i++) {
              branches.add(new Branch(choice, i, choice.branches().get(i).place()));
            }
            if (!choice.select() && choice.otherwise() != null) {
              branches.add(new Branch(choice, count, choice.otherwise().place()));
            }
          }
        });
    branches.removeIf(branch -> branch.place().equals(Span.NONE));
    branches.sort(
        Comparator.<Branch>comparingInt(branch -> branch.place().start())
            .thenComparingInt(branch -> -branch.place().end()));
    return branches;
  }

  private static Expr choice(List<Expr.Branch> branches, Expr otherwise, Span place) {
    return new Expr.Choice(branches, otherwise, false, TYPE, place);
  }
}
