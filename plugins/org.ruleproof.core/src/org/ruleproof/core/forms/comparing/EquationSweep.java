package org.ruleproof.core.forms.comparing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.forms.comparing.PackageRuns.Ending;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Deadline;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;

/**
 * Finds the equations and defaults that give something else in a new version, as equivalence
 * checkers sweep two circuits. Each comes after those that it reads. One that is built alike on
 * what agrees needs no question, nor does one that a trial run tells apart; one that is proved to
 * agree takes the old term.
 */
final class EquationSweep {

  /** What was found of a definition of the new version. */
  sealed interface Discrepancy {}

  /** Runs that disagree on it. For a new equation, the old version's is of all its equations. */
  record Confirmed(PackageRuns runs, Ending before, Ending after) implements Discrepancy {}

  /** It may differ. */
  record Suspected(String reason) implements Discrepancy {}

  private final PackageVersions versions;
  private final EncodedPackages encoded;
  private final Constraints patient;
  private final Constraints hasty;
  private final Term oldRunSucceeds;
  private final Set<Definition> agreeing = new HashSet<>();
  private final Set<Definition> incomparable = new HashSet<>();
  private final Set<Definition> looping = new HashSet<>();
  private final TrialRuns trials;
  private final Map<Definition, Discrepancy> found = new HashMap<>();
  private boolean settled;

  private EquationSweep(
      PackageVersions versions, EncodedPackages encoded, Constraints patient, Constraints hasty) {
    this.versions = versions;
    this.encoded = encoded;
    this.patient = patient;
    this.hasty = hasty;
    trials = new TrialRuns(versions);
    oldRunSucceeds =
        encoded
            .encoder
            .terms()
            .and(versions.older.equations().stream().map(was -> encoded.value(was).has()).toList());
  }

  /**
   * Compares the versions.
   *
   * @param omissible the inputs that a run may leave out
   * @param wanted the definitions to ask about
   */
  static Map<Definition, Discrepancy> of(
      PackageVersions versions, Predicate<Input> omissible, Predicate<Definition> wanted) {
    EncodedPackages encoded = new EncodedPackages(versions, omissible);
    Terms terms = encoded.encoder.terms();
    Budget budget = versions.options.budget();
    try (Constraints patient = new Constraints(terms, encoded.accepted(), budget);
        Constraints hasty =
            new Constraints(terms, encoded.accepted(), Deadline.impatient(budget))) {
      EquationSweep sweep = new EquationSweep(versions, encoded, patient, hasty);
      for (Definition now : PackageVersions.inOrder(versions.newer)) {
        budget.check();
        sweep.compare(now, omissible, wanted.test(now));
      }
      return sweep.found;
    }
  }

  private void compare(Definition now, Predicate<Input> omissible, boolean wanted) {
    Definition was = versions.former(now);
    boolean given = was instanceof Input && now instanceof Input input && !omissible.test(input);
    List<Definition> reads = given ? List.of() : PackageVersions.reads(versions.newer, now);
    if (reads.stream().anyMatch(looping::contains) || (!given && loops(now))) {
      looping.add(now);
    }
    if (was != null && !versions.isRewritten(now) && agreeing.containsAll(reads)) {
      agree(was, now);
      return;
    }
    Encoded value = encoded.encode(now);
    if ((was != null && !ValueMapping.overlap(was.type(), now.type()))
        || reads.stream().anyMatch(incomparable::contains)) {
      incomparable.add(now);
    } else if (was == null) {
      if (wanted && now instanceof Equation) {
        agrees(oldRunSucceeds.and(value.has().not()), null, now);
      }
    } else if (was.getClass() == now.getClass()) {
      Term differs = ValueMapping.alike(encoded.value(was), value, now.type()).not();
      if (given || differs.isFalse() || (wanted && agrees(differs, was, now))) {
        agree(was, now);
      }
    }
  }

  private void agree(Definition was, Definition now) {
    agreeing.add(now);
    encoded.merge(was, now);
  }

  /** Notes a discrepancy, unless the difference is impossible. */
  private boolean agrees(Term differs, @Nullable Definition was, Definition now) {
    if (differs.isFalse()) {
      return true;
    }
    // The solver finds the plainer examples, but past a loop it is slow to find any.
    Predicate<PackageRuns> shows = runs -> disagree(runs, was, now);
    if (trials.anyLikely(shows) || (looping.contains(now) && trials.anyRandom(shows))) {
      return false;
    }
    // How far a known difference spreads cannot change the relation, and is not worth waiting for.
    Constraints constraints = !settled || versions.isRewritten(now) ? patient : hasty;
    Verdict verdict = encoded.encoder.check(constraints, differs, constraints.all());
    if (verdict instanceof Verdict.Possible possible) {
      var runs =
          new PackageRuns(versions, encoded.inputsIn(possible.model()), versions.options.budget());
      if (shows.test(runs)) {
        trials.remember(runs);
        return false;
      }
    }
    if (!(verdict instanceof Verdict.Impossible)
        && (looping.contains(now) || !trials.anyRandom(shows))) {
      found.put(
          now,
          new Suspected(
              verdict instanceof Verdict.Unknown open ? open.reason() : encoded.encoder.doubt()));
    }
    return verdict instanceof Verdict.Impossible;
  }

  private static boolean loops(Definition definition) {
    Expr value = definition.value();
    return value != null && SharedEncoder.holds(value, Expr.Loop.class::isInstance);
  }

  private boolean disagree(PackageRuns runs, @Nullable Definition was, Definition now) {
    Ending after = runs.ofNew(now).orElse(null);
    Ending before = was == null ? Ending.SUCCESS : runs.ofOld(was).orElse(null);
    if (before == null || after == null) {
      return false;
    }
    boolean differs =
        was == null ? !after.gaveValue() && runs.oldSucceeds() : !before.agreesWith(after);
    if (differs) {
      settled = true;
      found.put(now, new Confirmed(runs, before, after));
    }
    return differs;
  }
}
