package org.ruleproof.core.forms.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Example;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.Renaming;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.groups.FormTemplate;

/**
 * Compares two forms. Their relation is that of their valid states, in which items are matched by
 * name, and one that a form lacks is unselected. All other changes are only listed.
 */
public final class FormDiff {
  /** Looks for a valid state of one version that the other does not have. */
  @FunctionalInterface
  interface Search {
    Optional<Example> run(StateMapping mapping, String side, String otherSide, List<Finding> open);
  }

  private FormDiff() {}

  /** With an {@code undecided} for each part of either version that its form lacks. */
  public static Difference between(
      FormTemplate older, FormTemplate newer, List<Finding> leftOut, DiffOptions options) {
    Renaming renaming =
        Renaming.of(
            options.renames(),
            FormVersion.names(older.generic().form()),
            FormVersion.names(newer.generic().form()));
    FormTemplate.Versions flat =
        FormTemplate.alike(older, newer, renaming::apply, options.budget());
    FormVersion was = new FormVersion(flat.older(), renaming);
    FormVersion now = new FormVersion(flat.newer(), Renaming.NONE);
    Difference states = ofValidStates(was, now, leftOut, exactly(options));
    return FormOutputs.addedTo(
        states.with(ItemChanges.between(was, now), List.of()), was, now, options);
  }

  static Search exactly(DiffOptions options) {
    return (mapping, side, otherSide, open) ->
        new InclusionSearch(mapping, side, otherSide, options).run(open);
  }

  static Difference ofValidStates(
      FormVersion was, FormVersion now, List<Finding> leftOut, Search search) {
    List<Finding> undecided = new ArrayList<>(leftOut);
    Optional<Example> lost = search.run(new StateMapping(was, now), "old", "new", undecided);
    Optional<Example> gained = search.run(new StateMapping(now, was), "new", "old", undecided);
    return new Difference(
        undecided.isEmpty()
            ? Relation.of(lost.isPresent(), gained.isPresent())
            : Relation.UNDECIDED,
        Stream.concat(lost.stream(), gained.stream()).toList(),
        List.of(),
        undecided);
  }
}
