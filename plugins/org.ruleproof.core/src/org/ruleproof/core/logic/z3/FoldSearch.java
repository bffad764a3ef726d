package org.ruleproof.core.logic.z3;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.FoldCall;
import org.ruleproof.core.logic.PostOrder;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.UnrolledElements;
import org.ruleproof.core.logic.Verdict;

/**
 * Answers a question about lists of any length, by turns trying to prove it impossible with more
 * lemmas and to find an example with longer lists.
 */
final class FoldSearch {
  /** One try, with more assumptions. If it is only to prove, a model that fails ends it. */
  @FunctionalInterface
  interface Attempt {
    Verdict with(List<Term> more, boolean onlyToProve, Deadline deadline);
  }

  /** That the lists are short, and lemmas that then give each fold exactly. */
  private record SpelledOut(Term areShort, Term lemmas) {}

  /** The lengths up to which lists are spelled out in turn, after the shortest. */
  static final List<Integer> LENGTHS = List.of(16, 64);

  private static final int MOST_TERMS = 50_000;

  private final List<Term> question;
  private final Witnesses witnesses;
  private final Attempt attempt;
  private final Terms terms;
  private final FoldLemmas known;
  private final List<FoldCall> folds;
  private final SpelledOut shortest;

  /** The lemmas that every try has. */
  private final Term basic;

  private boolean wentFar;

  FoldSearch(List<Term> question, Witnesses witnesses, Attempt attempt) {
    this.question = question;
    this.witnesses = witnesses;
    this.attempt = attempt;
    terms = question.get(0).terms();
    known = new FoldLemmas(question, witnesses);
    folds = known.folds();
    shortest = spelledOut(UnrolledElements.UNROLLED);
    known.addAll(SumLemmas.writtenMeans(question, known, witnesses));
    basic = terms.and(known.lemmas()).and(shortest.lemmas);
  }

  /** With the lemmas that are linear, and no search for an example. */
  Verdict prove(Deadline deadline) {
    Verdict verdict = attempt.with(List.of(basic), true, deadline.part(2));
    return isOpen(verdict, deadline)
        ? proveWith(SumLemmas.combinations(question, known, witnesses), deadline)
        : verdict;
  }

  Verdict run(Deadline deadline) {
    Verdict verdict = withOneElement(deadline.part(8));
    if (verdict != null) {
      return verdict;
    }
    verdict = prove(deadline.part(2));
    if (verdict instanceof Verdict.Unknown) {
      verdict = search(shortest, deadline);
    }
    // Where even short lists leave it open, longer ones will do no better.
    if (verdict != null) {
      return verdict;
    }
    wentFar = true;
    for (int most : LENGTHS) {
      verdict = verdict == null ? search(spelledOut(most), deadline.part(2)) : verdict;
    }
    boolean tooSlow = verdict instanceof Verdict.Unknown;
    if (verdict == null || isOpen(verdict, deadline)) {
      verdict = proveWith(SumLemmas.means(known, witnesses), deadline.part(3));
    }
    if (!(verdict instanceof Verdict.Unknown)) {
      return verdict;
    }
    return tooSlow
        ? deadline.missed(Obstacle.lengthOf(folds))
        : new Verdict.Unknown(Obstacle.lengthOf(folds));
  }

  /** Whether Z3 has been told so much that it would be slow at the next question. */
  boolean wentFar() {
    return wentFar;
  }

  private static boolean isOpen(Verdict verdict, Deadline deadline) {
    return verdict instanceof Verdict.Unknown && deadline.millisLeft() > 0;
  }

  /**
   * Most examples need no more, and Z3 is slow to find values for every witness. Null unless that
   * settles it for lists of any length.
   */
  private @Nullable Verdict withOneElement(Deadline deadline) {
    SpelledOut lists = spelledOut(1);
    Verdict verdict = attempt.with(List.of(lists.lemmas, lists.areShort), true, deadline);
    boolean onlyIfShort =
        verdict instanceof Verdict.Impossible proof && proof.core().contains(lists.areShort);
    return onlyIfShort || verdict instanceof Verdict.Unknown ? null : verdict;
  }

  private Verdict proveWith(List<Term> lemmas, Deadline deadline) {
    known.addAll(lemmas);
    return attempt.with(List.of(basic, terms.and(known.lemmas())), true, deadline);
  }

  /** Null if it is impossible for lists that are so short, and they may be longer. */
  private @Nullable Verdict search(SpelledOut lists, Deadline deadline) {
    Verdict verdict = attempt.with(List.of(basic, lists.lemmas, lists.areShort), false, deadline);
    if (!(verdict instanceof Verdict.Impossible proof && proof.core().contains(lists.areShort))) {
      return verdict;
    }
    return attempt.with(List.of(basic, lists.areShort.not()), true, deadline)
            instanceof Verdict.Impossible rest
        ? new Verdict.Impossible(
            Stream.concat(proof.core().stream(), rest.core().stream()).toList())
        : null;
  }

  private SpelledOut spelledOut(int most) {
    Set<Term> areShort = new LinkedHashSet<>();
    Set<Term> lemmas = new LinkedHashSet<>();
    Deque<FoldCall> open = new ArrayDeque<>(folds);
    Set<Term> met = new HashSet<>(ConeOfInfluence.of(folds.stream().map(FoldCall::call).toList()));
    for (int done = 0; !open.isEmpty() && met.size() < MOST_TERMS; done++) {
      FoldCall fold = open.remove();
      // Only the lists of the question itself grow, and not those within their elements.
      UnrolledElements turns =
          fold.unrolled(done < folds.size() ? most : UnrolledElements.UNROLLED);
      Term complete =
          fold.kind() == FoldCall.Kind.LIST ? turns.completeInOrder() : turns.complete();
      Term lemma = complete.implies(fold.is(turns.candidates()));
      areShort.add(complete);
      lemmas.add(lemma);
      PostOrder.walk(
          lemma,
          met::contains,
          term -> {
            met.add(term);
            Optional.ofNullable(FoldCall.of(term)).ifPresent(open::add);
          });
    }
    return new SpelledOut(terms.and(areShort), terms.and(lemmas));
  }
}
