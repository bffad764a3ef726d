package org.ruleproof.core.forms.comparing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Verdict;
import org.ruleproof.core.logic.solving.Constraints;
import org.ruleproof.core.values.Value;

/**
 * Compares the inputs that two versions of a package accept, where one has a {@code requires}. A
 * range may then say what a {@code requires} said, so each counts only if it refuses inputs that
 * the other version accepts as a whole.
 */
final class RequiresDiff {
  /** What a change does to the relation, and the inputs that show it. */
  private record Effect(Relation relation, @Nullable Map<String, Value> inputs) {
    static final Effect NONE = new Effect(Relation.SAME, null);
  }

  private final PackageVersions versions;
  private final EncodedPackages encoded;
  private final Constraints acceptedByOld;
  private final Constraints acceptedByNew;
  private final List<Change> changes;
  private final List<Finding> undecided;

  private RequiresDiff(PackageVersions versions, List<Change> changes, List<Finding> undecided) {
    this.versions = versions;
    this.changes = changes;
    this.undecided = undecided;
    encoded =
        new EncodedPackages(
            versions,
            now ->
                now.value() != null
                    && versions.former(now) instanceof Input was
                    && was.value() != null);
    acceptedByOld = accepting(versions.older);
    acceptedByNew = accepting(versions.newer);
  }

  /** Adds what it finds to the lists. */
  static void compare(PackageVersions versions, List<Change> changes, List<Finding> undecided) {
    RequiresDiff diff = new RequiresDiff(versions, changes, undecided);
    try (diff.acceptedByOld;
        diff.acceptedByNew) {
      for (Input now : versions.newer.inputs()) {
        if (versions.former(now) instanceof Input was && judgesRange(was, now, versions)) {
          diff.compareRange(was, now);
        }
      }
      versions.newer.requires().forEach(now -> diff.judge(now, versions.newer));
      versions.older.requires().forEach(was -> diff.judge(was, versions.older));
      versions.newer.requires().forEach(diff::compareMessage);
    }
  }

  /** Whether a change of this input's ranges is judged here. */
  static boolean judgesRange(Input was, Input now, PackageVersions versions) {
    return versions.haveRequires() && was.type().equals(now.type());
  }

  private Constraints accepting(EquationPackage version) {
    return new Constraints(
        encoded.encoder.terms(), encoded.acceptedBy(version), versions.options.budget());
  }

  private void compareRange(Input was, Input now) {
    Change declared =
        PackageDeclarations.domain(now)
            .rangeSince(PackageDeclarations.domain(was), now.name())
            .orElse(null);
    if (declared != null) {
      List<String> shown = List.of(now.name());
      Effect narrower = effect(encoded.breaches(now), versions.newer, now.place(), shown);
      Effect wider = effect(encoded.breaches(was), versions.older, was.place(), shown);
      Effect both =
          new Effect(
              narrower.relation().and(wider.relation()),
              narrower.inputs() != null ? narrower.inputs() : wider.inputs());
      add(now.name(), both, declared.message());
    }
  }

  private void judge(Claim claim, EquationPackage version) {
    boolean isNew = version == versions.newer;
    List<String> read =
        version.inputsBehind(claim.condition()).stream()
            .map(input -> isNew ? input.name() : versions.renamed(input.name()))
            .toList();
    Effect effect = effect(encoded.meets(version, claim).not(), version, claim.place(), read);
    boolean inBoth =
        isNew
            ? versions.older.requires().stream()
                .anyMatch(was -> versions.areBuiltAlike(was.condition(), claim.condition()))
            : versions.newer.requires().stream()
                .anyMatch(now -> versions.areBuiltAlike(claim.condition(), now.condition()));
    if (!inBoth || effect.relation() != Relation.SAME) {
      String change =
          !inBoth
              ? (isNew ? "is new" : "is gone")
              : isNew ? "now refuses other inputs" : "no longer refuses some inputs";
      String subject = read.isEmpty() ? version.name() : read.get(0);
      add(subject, effect, "The requirement " + claim.condition().place().quoted() + " " + change);
    }
  }

  private void compareMessage(Claim now) {
    String subject = now.condition().place().text();
    versions.older.requires().stream()
        .filter(was -> versions.areBuiltAlike(was.condition(), now.condition()))
        .findFirst()
        .filter(was -> !wording(was).equals(wording(now)))
        .ifPresent(
            was ->
                changes.add(
                    Change.listed(
                        Change.Kind.LABEL,
                        subject,
                        Change.wording("message", subject, wording(was), wording(now)))));
  }

  private static String wording(Claim claim) {
    return claim.message() == null ? "" : claim.message().place().text();
  }

  /** Of a refusal by one version, given what the other accepts. */
  private Effect effect(Term refused, EquationPackage version, Span place, List<String> shown) {
    boolean isNew = version == versions.newer;
    EquationPackage other = isNew ? versions.older : versions.newer;
    if (encoded.acceptedBy(other).contains(refused.not())) {
      return Effect.NONE;
    }
    Constraints accepted = isNew ? acceptedByOld : acceptedByNew;
    Verdict verdict = encoded.encoder.check(accepted, refused, accepted.all());
    if (verdict instanceof Verdict.Impossible) {
      return Effect.NONE;
    }
    if (verdict instanceof Verdict.Possible possible) {
      PackageRuns runs =
          new PackageRuns(versions, encoded.inputsIn(possible.model()), versions.options.budget());
      if (runs.reception(version) == PackageRuns.Reception.REFUSES
          && runs.reception(other) == PackageRuns.Reception.ACCEPTS) {
        return new Effect(
            isNew ? Relation.STRICTER : Relation.LOOSER, runs.checkedInputs(shown.stream()));
      }
    }
    String question =
        "all inputs that the " + (isNew ? "old" : "new") + " version accepts meet this";
    undecided.add(
        Finding.undecided(
            place,
            "",
            question,
            verdict instanceof Verdict.Unknown open ? open.reason() : encoded.encoder.doubt()));
    return new Effect(Relation.UNDECIDED, null);
  }

  private void add(String subject, Effect effect, String message) {
    changes.add(
        effect.inputs() == null
            ? Change.of(Change.Kind.RANGE, subject, effect.relation(), message)
            : Change.shownBy(
                Change.Kind.RANGE,
                subject,
                effect.relation(),
                new Difference.Example(effect.inputs(), message, List.of())));
  }
}
