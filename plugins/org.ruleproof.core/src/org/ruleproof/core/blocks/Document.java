package org.ruleproof.core.blocks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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

    /** What an editor shows at once. {@link #deepFindings} only adds to it. */
    public List<Finding> quickFindings() {
      List<Finding> basic = basicFindings();
      return block == null || basic.stream().anyMatch(finding -> finding.code().stopsCommands())
          ? basic
          : withProblems(block.quickFindings());
    }

    /** All that a check needs besides {@link #deepFindings}. */
    public List<Finding> basicFindings() {
      return block == null ? problems : withProblems(block.basicFindings());
    }

    private List<Finding> withProblems(List<Finding> found) {
      return Stream.concat(problems.stream(), found.stream()).toList();
    }

    /** The errors that leave the block without a meaning. */
    public List<Finding> blockers() {
      return basicFindings().stream().filter(finding -> finding.code().stopsCommands()).toList();
    }

    public List<Finding> deepFindings(CheckOptions options) {
      return proved(meaning -> meaning.deepFindings(options));
    }

    /** See {@link Block#findingsNear}. */
    public List<Finding> findingsNear(Predicate<Span> isEdited, CheckOptions options) {
      return proved(meaning -> meaning.findingsNear(isEdited, options));
    }

    private List<Finding> proved(Function<Block, List<Finding>> pass) {
      if (block == null || !blockers().isEmpty()) {
        return List.of();
      }
      try {
        return pass.apply(block);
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
    return gather(Part::quickFindings);
  }

  /** The same, less what the deep findings give again. */
  public List<Finding> basicFindings() {
    return gather(Part::basicFindings);
  }

  private List<Finding> gather(Function<Part, List<Finding>> pass) {
    List<Finding> found = new ArrayList<>(problems);
    parts.forEach(part -> found.addAll(pass.apply(part)));
    return presentable(found);
  }

  /**
   * The findings in order, each once, less those that are suppressed. One that has no evidence, as
   * the fast pass gives it, yields to a later one with the same place, code and message.
   */
  public List<Finding> presentable(Collection<Finding> findings) {
    Map<List<Object>, Finding> distinct = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (!isSuppressed(finding)) {
        distinct.merge(
            List.of(finding.place(), finding.code(), finding.message()),
            finding,
            (earlier, later) -> hasEvidence(earlier) ? earlier : later);
      }
    }
    return distinct.values().stream().sorted(Finding.ORDER).toList();
  }

  private static boolean hasEvidence(Finding finding) {
    return !finding.because().isEmpty() || finding.example() != null || !finding.trace().isEmpty();
  }

  private boolean isSuppressed(Finding finding) {
    Span place = finding.place();
    return finding.severity() != Severity.ERROR
        && suppressions.contains(new Suppression(place.file(), place.line(), finding.code()));
  }
}
