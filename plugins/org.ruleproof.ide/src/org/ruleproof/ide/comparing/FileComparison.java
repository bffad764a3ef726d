package org.ruleproof.ide.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.Document.Part;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.comparing.BlockDiff;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.workspace.Workspace;

/** Compares each block of a file with the one of its name in an older file. */
public record FileComparison(ComparedFile older, ComparedFile newer) {
  public FileComparison swapped() {
    return new FileComparison(newer, older);
  }

  /**
   * In the order of the new file, and then what only the old one has.
   *
   * @throws Cancelled if the workspace's token fires
   */
  public List<BlockComparison> run(Workspace workspace) {
    ComparisonWording wording = new ComparisonWording(older, newer);
    Document was = older.read(workspace).document();
    Document now = newer.read(workspace).document();
    List<Finding> errors =
        Stream.concat(was.problems().stream(), now.problems().stream())
            .filter(finding -> finding.code().stopsCommands())
            .toList();
    if (!errors.isEmpty()) {
      return List.of(wording.blocked("", errors));
    }
    DiffOptions options = new DiffOptions(workspace.budget(), JavaCode.NONE, Map.of(), false);
    List<Part> gone = without(was, now);
    // Where one block has gone and one has come, it has been renamed.
    Part renamed = gone.size() == 1 && without(now, was).size() == 1 ? gone.remove(0) : null;
    List<BlockComparison> results = new ArrayList<>();
    for (Part part : now.parts()) {
      Part former = named(was, part.name()).orElse(renamed);
      results.add(
          former == null ? wording.alone(part, "new") : compare(former, part, options, wording));
    }
    gone.forEach(part -> results.add(wording.alone(part, "old")));
    return results.isEmpty()
        ? List.of(
            new BlockComparison("", Relation.SAME, "same: neither file has a block", List.of()))
        : results;
  }

  private static List<Part> without(Document document, Document other) {
    return document.parts().stream()
        .filter(part -> named(other, part.name()).isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Optional<Part> named(Document document, String name) {
    return document.parts().stream().filter(part -> part.name().equals(name)).findFirst();
  }

  private static BlockComparison compare(
      Part former, Part part, DiffOptions options, ComparisonWording wording) {
    String title =
        part.name() + (former.name().equals(part.name()) ? "" : " (was " + former.name() + ")");
    Block was = former.block();
    Block now = part.block();
    List<Finding> errors =
        Stream.concat(former.blockers().stream(), part.blockers().stream()).toList();
    if (was == null || now == null || !errors.isEmpty()) {
      return wording.blocked(title, errors);
    }
    try {
      return BlockDiff.between(was, now, options)
          .map(difference -> wording.told(title, difference, was, now))
          .orElseGet(
              () ->
                  new BlockComparison(title, Relation.UNDECIDED, unlike(former, part), List.of()));
    } catch (LimitExceeded exceeded) {
      return wording.blocked(title, List.of(Finding.limit(now.place(), exceeded)));
    }
  }

  private static String unlike(Part former, Part part) {
    boolean sameText = former.extent().text().equals(part.extent().text());
    return "not compared: that takes two forms or two packages. "
        + (sameText ? "Its text is the same" : "Its text has changed");
  }
}
