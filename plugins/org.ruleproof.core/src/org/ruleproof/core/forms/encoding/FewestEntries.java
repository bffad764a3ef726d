package org.ruleproof.core.forms.encoding;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.ArithmeticTerms;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.values.Num;

/**
 * Looks for an example with as few entries as will do: first with the fewest copies, and then with
 * the fewest of those that are spelled out. Evaluation alone could only take entries away, where
 * the others may have to change. Use it once.
 */
final class FewestEntries {
  private final Terms terms;
  private final List<Term> entries;
  private final Term copies;
  private final BiFunction<Term, Boolean, Verdict> ask;
  private final Deadline deadline;
  private final long firstCopies;

  private long latestEntries;
  private Verdict last;

  /**
   * Starts from an example.
   *
   * @param ask puts the question again, given one more condition and whether that allows copies
   */
  FewestEntries(
      Encoding encoding,
      Verdict.Possible first,
      BiFunction<Term, Boolean, Verdict> ask,
      Budget budget) {
    this.ask = ask;
    terms = encoding.terms();
    entries =
        encoding.form().groups().stream()
            .flatMap(group -> group.entries().stream())
            .map(entry -> encoding.selected(entry.variable()))
            .toList();
    copies =
        ArithmeticTerms.sum(
            terms,
            CutDownForm.copiesIn(encoding.form()).stream()
                .map(each -> orZero(encoding, each))
                .toList());
    deadline = new Deadline(budget).part(2);
    last = first;
    firstCopies = copiesIn(first.model());
    latestEntries = entriesIn(first.model());
  }

  private Term orZero(Encoding encoding, Item count) {
    Encoded value = encoding.value(count.variable());
    return value.has().pick(value.value(), terms.number(0));
  }

  /** Possible, unless the solver runs out of time on what it has answered before. */
  Verdict search() {
    long fewest = least(firstCopies, this::copiesIn, most -> ask(most, terms.truth(true)));
    LongFunction<Verdict> withEntries = most -> ask(fewest, terms.atMost(most, entries));
    long enough = least(latestEntries, this::entriesIn, withEntries);
    return last instanceof Verdict.Possible ? last : withEntries.apply(enough);
  }

  /** By doubling and then by halves, since few are likely to do. */
  private long least(long first, ToLongFunction<Model> count, LongFunction<Verdict> atMost) {
    long tooFew = -1;
    long enough = Math.min(first, Long.MAX_VALUE - 1);
    while (enough - tooFew > 1 && deadline.millisLeft() > 0) {
      long tried = tooFew + Math.min(tooFew + 2, (enough - tooFew) / 2);
      if (atMost.apply(tried) instanceof Verdict.Possible possible) {
        enough = Math.min(tried, count.applyAsLong(possible.model()));
      } else {
        tooFew = tried;
      }
    }
    return enough;
  }

  private Verdict ask(long mostCopies, Term more) {
    Term few = mostCopies > 0 ? copies.le(terms.number(Num.of(mostCopies))).and(more) : more;
    last = ask.apply(few, mostCopies > 0);
    if (last instanceof Verdict.Possible possible) {
      latestEntries = entriesIn(possible.model());
    }
    return last;
  }

  private long copiesIn(Model model) {
    return model.valueOf(copies) instanceof Num count
        ? count.isLong() ? count.longValue() : Long.MAX_VALUE
        : 0;
  }

  private long entriesIn(Model model) {
    return entries.stream().filter(model::holds).count();
  }
}
