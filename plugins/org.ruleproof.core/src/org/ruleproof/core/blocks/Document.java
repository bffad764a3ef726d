package org.ruleproof.core.blocks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.LimitExceeded;

/**
 * A file, read.
 *
 * @param problems what reading found outside any block
 */
public record Document(
    Source source, List<Part> parts, List<Finding> problems, Set<Suppression> suppressions) {

  /**
   * A block and what reading found in it.
   *
   * @param extent its whole text
   * @param block its model, or null where its problems leave none
   */
  public record Part(String name, Span extent, @Nullable Block block, List<Finding> problems) {
    public Part {
      problems = List.copyOf(problems);
    }

    public List<Finding> quickFindings() {
      return block == null
          ? problems
          : Stream.concat(problems.stream(), block.quickFindings().stream()).toList();
    }

    /** The errors that leave the block without a meaning. */
    public List<Finding> blockers() {
      return quickFindings().stream().filter(finding -> finding.code().stopsCommands()).toList();
    }

    public List<Finding> deepFindings(CheckOptions options) {
      if (block == null || !blockers().isEmpty()) {
        return List.of();
      }
      try {
        return block.deepFindings(options);
      } catch (LimitExceeded exceeded) {
        return List.of(Finding.limit(block.place(), exceeded));
      }
    }
  }

  public Document {
    parts = List.copyOf(parts);
    problems = List.copyOf(problems);
    suppressions = Set.copyOf(suppressions);
  }

  /** A file of which nothing could be read. */
  public static Document refused(Finding problem) {
    return new Document(problem.place().source(), List.of(), List.of(problem), Set.of());
  }

  /** What needs no solver, ready to show. */
  public List<Finding> quickFindings() {
    List<Finding> found = new ArrayList<>(problems);
    parts.forEach(part -> found.addAll(part.quickFindings()));
    return presentable(found);
  }

  /** Every finding, ready to show. */
  public List<Finding> check(CheckOptions options) {
    List<Finding> found = new ArrayList<>(quickFindings());
    parts.forEach(part -> found.addAll(part.deepFindings(options)));
    return presentable(found);
  }

  /** The findings in order, each once, less those that are suppressed. */
  public List<Finding> presentable(Collection<Finding> findings) {
    Set<List<Object>> seen = new HashSet<>();
    return findings.stream()
        .filter(finding -> !isSuppressed(finding))
        .filter(finding -> seen.add(List.of(finding.place(), finding.code(), finding.message())))
        .sorted(Finding.ORDER)
        .toList();
  }

  private boolean isSuppressed(Finding finding) {
    Span place = finding.place();
    return finding.severity() != Severity.ERROR
        && suppressions.contains(new Suppression(place.file(), place.line(), finding.code()));
  }
}
