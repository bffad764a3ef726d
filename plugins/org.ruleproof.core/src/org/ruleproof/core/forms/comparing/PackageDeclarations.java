package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ruleproof.core.blocks.Change;
import org.ruleproof.core.blocks.Change.Kind;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.values.Refinement;

/** The changes that the declarations of two versions of a package show, without a run. */
final class PackageDeclarations {
  private final List<Change> changes = new ArrayList<>();

  private final PackageVersions versions;

  private PackageDeclarations(PackageVersions versions) {
    this.versions = versions;
  }

  /** In the order of the new version, and then what is gone. */
  static List<Change> changes(PackageVersions versions) {
    PackageDeclarations found = new PackageDeclarations(versions);
    List<Equation> kept =
        versions.newer.equations().stream().filter(now -> versions.former(now) != null).toList();
    BitSet behindKept = PackageVersions.behind(versions.newer, kept);
    for (Definition now : versions.newer.definitions()) {
      Definition was = versions.former(now);
      if (was != null) {
        found.compare(was, now);
      } else {
        // What the new input does while it is left out is judged with the equations.
        boolean steers = now instanceof Input && now.value() != null && behindKept.get(now.slot());
        found.add(Kind.ADDED, now, steers ? Relation.LOOSER : Relation.SAME, "The %s `%s` is new");
      }
    }
    versions.older.definitions().stream()
        .filter(was -> versions.latter(was) == null)
        .forEach(was -> found.add(Kind.REMOVED, was, Relation.DIFFERENT, "The %s `%s` is gone"));
    return found.changes;
  }

  private void compare(Definition was, Definition now) {
    if (was.getClass() != now.getClass()) {
      add(Kind.TYPE, now, Relation.DIFFERENT, "`%2$s` was an " + noun(was) + " and is an %1$s");
      return;
    }
    domain(now).retypedSince(domain(was), now.name(), Relation.DIFFERENT).ifPresent(changes::add);
    if (was instanceof Input before && now instanceof Input after) {
      if (!RequiresDiff.judgesRange(before, after, versions)) {
        domain(now).rangeSince(domain(was), now.name()).ifPresent(changes::add);
      }
      if (was.value() == null && now.value() != null) {
        add(Kind.DEFAULT, now, Relation.LOOSER, "The %s `%s` now has a default");
      } else if (was.value() != null && now.value() == null) {
        add(Kind.DEFAULT, now, Relation.STRICTER, "The %s `%s` no longer has a default");
      }
      Change.reworded("hint", now.name(), before.hint(), after.hint()).ifPresent(changes::add);
    }
    Change.reworded("label", now.name(), was.label(), now.label()).ifPresent(changes::add);
  }

  /** The pattern takes the noun and the name. */
  private void add(Kind kind, Definition subject, Relation effect, String pattern) {
    String message = pattern.formatted(noun(subject), subject.name());
    changes.add(Change.of(kind, subject.name(), effect, message));
  }

  static Domain domain(Definition definition) {
    return new Domain(
        definition.type(),
        definition instanceof Input input ? input.refinement() : Refinement.NONE);
  }

  private static String noun(Definition definition) {
    return definition instanceof Input ? "input" : "equation";
  }
}
