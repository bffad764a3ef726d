package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.ConeOfInfluence;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.QuerySolver;
import org.ruleproof.core.programs.proof.Obligations.Implication;
import org.ruleproof.core.programs.search.Instance;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Lemma;
import org.ruleproof.core.values.Value;

/** Settles the obligations of one goal: the solver proves, and only a run refutes. */
final class ObligationSolver {
  private static final int EXAMPLES_TRIED = 4;

  private final Obligations obligations;

  private final CounterexampleSearch trials;
  private final QuerySolver solver;

  ObligationSolver(Obligations obligations, CounterexampleSearch trials, QuerySolver solver) {
    this.obligations = obligations;
    this.solver = solver;
    this.trials = trials;
  }

  /** Nothing, if the implication is proved. */
  Optional<Finding> settle(Implication implication) {
    return judge(implication).map(finding -> withWhatIsKnown(finding, implication.context()));
  }

  /** For a claim that is not proved, in a program that a run has shown to be wrong. */
  Finding byRunsAlone(Implication implication) {
    ProofClaim claim = implication.claim();
    Finding open = claim.undecided("no proof was found; fix the other findings first");
    return trials.refutation(claim).orElseGet(() -> withWhatIsKnown(open, implication.context()));
  }

  private Finding withWhatIsKnown(Finding finding, Context context) {
    if (finding.code() != Code.UNDECIDED) {
      return finding;
    }
    List<Cause> causes =
        Stream.concat(finding.because().stream(), context.known().stream()).toList();
    Finding open = finding.restated(finding.place(), finding.message(), causes);
    return obligations.goal() instanceof Lemma lemma && lemma.contract().using().isEmpty()
        ? open.advising("If it takes an induction, give it a `decreases` and a `using` of itself.")
        : open;
  }

  private Optional<Finding> judge(Implication implication) {
    ProofClaim claim = implication.claim();
    if (trials.blames(claim)) {
      return trials.refutation(claim);
    }
    Term holds = implication.fails().not();
    if (implication.context().recent().filter(recent -> proves(recent, holds)).isPresent()) {
      return Optional.empty();
    }
    Verdict verdict = solver.check(implication.context().with(implication.fails()));
    if (verdict instanceof Verdict.Impossible) {
      return Optional.empty();
    }
    return trials
        .refutation(claim)
        .or(
            () ->
                Optional.of(
                    verdict instanceof Verdict.Possible possible
                        ? confirm(implication, possible.model())
                        : claim.undecided(((Verdict.Unknown) verdict).reason())));
  }

  boolean proves(Context context, Term condition) {
    return solver.check(context.with(condition.not())) instanceof Verdict.Impossible;
  }

  /** Nothing, if the premise can hold. */
  Optional<Finding> settle(Obligations.Passage passage) {
    Context.Premise premise = passage.premise();
    if (trials.passed(premise)) {
      return Optional.empty();
    }
    List<Context.Premise> before = passage.context().premises();
    Verdict verdict =
        solver.explain(
            List.of(passage.context().facts(), premise.holds()),
            before.stream().map(Context.Premise::holds).toList());
    String label = premise.goal().label();
    String what = (premise.isGuard() ? "the guard of `" : "this `requires` of `") + label + "`";
    Span place = premise.cause().place();
    if (verdict instanceof Verdict.Impossible impossible) {
      Set<Term> core = new HashSet<>(impossible.core());
      return Optional.of(
          Finding.of(Code.NEVER_APPLIES, place, label, what + " can never hold")
              .because(
                  before.stream()
                      .filter(each -> core.remove(each.holds()))
                      .map(Context.Premise::cause)
                      .toList()));
    }
    if (verdict instanceof Verdict.Possible possible && !passage.context().facts().isTrue()) {
      // One run passes many guards, each of which would be a long question.
      trials.confirm(
          new Instance(
              obligations.goal(), values(obligations.inputs(), possible.model()), List.of()));
    }
    return verdict instanceof Verdict.Unknown unknown
        ? Optional.of(Finding.undecided(place, label, what + " can hold", unknown.reason()))
        : Optional.empty();
  }

  /** A model may rest on a result that a contract allows and no run gives, so it tries a few. */
  private Finding confirm(Implication implication, Model first) {
    ProofClaim claim = implication.claim();
    List<Term> question = new ArrayList<>(implication.context().with(implication.fails()));
    Fault blocker = null;
    Model model = first;
    for (int tried = 1; model != null && blocker == null; tried++) {
      Instance call =
          new Instance(obligations.goal(), values(obligations.inputs(), model), List.of());
      blocker =
          trials
              .confirm(call, unknowns(implication.fails(), model))
              .map(CounterexampleSearch.Ending::blocker)
              .orElse(null);
      Optional<Finding> refutation = trials.refutation(claim);
      if (refutation.isPresent()) {
        return refutation.get();
      }
      question.add(differs(call.inputs(), implication.fails().terms()));
      model =
          tried < EXAMPLES_TRIED && solver.check(question) instanceof Verdict.Possible next
              ? next.model()
              : null;
    }
    return unconfirmed(implication, first, blocker);
  }

  private Finding unconfirmed(Implication implication, Model model, @Nullable Fault blocker) {
    ProofClaim claim = implication.claim();
    List<Context.Trusted> trusted = implication.context().trusted();
    if (blocker != null
        && claim.is(GoalClaim.Kind.COVERAGE)
        && trusted.stream().allMatch(use -> use.goal() instanceof Action)) {
      return claim
          .refuted("nothing that is stated makes one of its guards hold")
          .advising("Add a branch, or make one guard the negation of the others.");
    }
    for (Context.Trusted use : trusted) {
      Instance allowed =
          new Instance(use.goal(), values(use.inputs(), model), values(use.outputs(), model));
      CounterexampleSearch.Ending real = trials.confirm(allowed).orElse(null);
      if (real != null && !real.results().contains(allowed.outputs()) && trials.mayGive(allowed)) {
        return real.results().isEmpty()
                && real.blocker() == null
                && !use.goal().contract().ensures().isEmpty()
            ? claim.undecided("it rests on " + allowed.call() + ", for which a run finds no result")
            : tooWeak(claim, allowed);
      }
    }
    return claim.undecided(
        blocker != null
            ? "no run can tell, since " + blocker.getMessage()
            : "it is not proved, and no short run refutes it, though a longer one may");
  }

  private static Finding tooWeak(ProofClaim claim, Instance allowed) {
    String label = allowed.goal().label();
    if (allowed.goal().contract().ensures().isEmpty()) {
      return claim
          .undecided("it rests on `" + label + "`, which has no `ensures`")
          .advising(
              "A proof knows nothing of `" + label + "` but its contract: state what it gives.");
    }
    return claim
        .undecided("the `ensures` of `" + label + "` is too weak")
        .advising("It allows that " + allowed + ". Strengthen it to rule that out.");
  }

  private Term differs(List<Value> inputs, Terms terms) {
    List<Term> variables = obligations.inputs();
    return terms.or(
        IntStream.range(0, inputs.size())
            .mapToObj(
                i ->
                    variables
                        .get(i)
                        .eq(terms.constant(inputs.get(i), variables.get(i).type()))
                        .not())
            .toList());
  }

  /** Among them are the witnesses of its quantifiers. */
  private static List<Value> unknowns(Term condition, Model model) {
    return values(
        ConeOfInfluence.of(List.of(condition)).stream()
            .filter(term -> term.kind() == TermKind.VARIABLE)
            .toList(),
        model);
  }

  private static List<Value> values(List<Term> terms, Model model) {
    return terms.stream().map(model::valueOf).toList();
  }
}
