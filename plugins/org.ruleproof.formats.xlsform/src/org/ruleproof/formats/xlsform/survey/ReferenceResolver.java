package org.ruleproof.formats.xlsform.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.xlsform.xpath.XPath;

/** Resolves {@code ${name}} and paths to rows. */
public final class ReferenceResolver {
  /** What the converter adds to every form. */
  private static final Set<String> BUILT_IN =
      Set.of("meta", "instanceID", "instanceName", "entity", "data", "audit");

  private static final Pattern PLAIN_STEP = Pattern.compile("[^@*/:()]+");

  private final List<SurveyRow> rows;
  private final boolean balanced;
  private final Map<String, List<SurveyRow>> byName = new LinkedHashMap<>();
  private final Map<Child, List<SurveyRow>> byParent = new HashMap<>();

  private record Child(@Nullable SurveyRow parent, String name) {}

  ReferenceResolver(List<SurveyRow> rows, boolean balanced) {
    this.rows = rows;
    this.balanced = balanced;
    for (SurveyRow row : rows) {
      byName.computeIfAbsent(row.name(), absent -> new ArrayList<>()).add(row);
      byParent
          .computeIfAbsent(new Child(row.parent(), row.name()), x -> new ArrayList<>())
          .add(row);
    }
  }

  /** A row's name; where others share it, its path; where they share that too, with its number. */
  public String unique(SurveyRow row) {
    if (named(row.name()).size() == 1) {
      return row.name();
    }
    Deque<String> path = new ArrayDeque<>();
    boolean clashes = false;
    for (SurveyRow step = row; step != null; step = step.parent()) {
      path.push(step.name());
      clashes |= !children(step.parent(), step.name()).get(0).equals(step);
    }
    return String.join("/", path) + (clashes ? "#" + row.place().line() : "");
  }

  /**
   * What an expression in a cell of {@code reader} leads to, if it is a reference or a path.
   *
   * @param inFilter whether a relative path starts at a choice, not at the row
   */
  public Target resolve(XPath expression, SurveyRow reader, boolean inFilter) {
    if (expression instanceof XPath.Reference reference) {
      List<SurveyRow> found = named(reference.name());
      if (reference.lastSaved() || found.size() != 1) {
        return Target.ELSEWHERE;
      }
      SurveyRow repeat = found.get(0).repeat();
      boolean single = repeat == null || reader.isInside(repeat);
      return single ? new Target.Field(found.get(0)) : Target.ELSEWHERE;
    }
    if (expression instanceof XPath.Invocation call && call.is("current", 0)) {
      return new Target.Field(reader);
    }
    if (expression instanceof XPath.Location path && path.predicates().isEmpty()) {
      if (path.absolute()) {
        return walk(null, path.steps().subList(1, path.steps().size()));
      }
      if (path.startsAtCurrent() || (path.start() == null && !inFilter)) {
        return walk(reader, path.steps());
      }
    }
    return Target.ELSEWHERE;
  }

  /** From a row, or from the root, which is null. */
  private Target walk(@Nullable SurveyRow start, List<String> steps) {
    SurveyRow at = start;
    for (String step : steps) {
      if (step.equals("..") && at != null) {
        at = at.parent();
      } else if (!step.equals(".")) {
        List<SurveyRow> found = children(at, step);
        boolean mayExist = !balanced || BUILT_IN.contains(step) || step.equals("..");
        if (found.isEmpty() && !mayExist && PLAIN_STEP.matcher(step).matches()) {
          return Target.NOTHING;
        }
        if (found.size() != 1 || found.get(0).kind() == ValueKind.REPEAT) {
          return Target.ELSEWHERE;
        }
        at = found.get(0);
      }
    }
    return at == null ? Target.ELSEWHERE : new Target.Field(at);
  }

  /** The references that lead to no row, or to several. */
  List<Finding> problems() {
    List<Finding> problems = new ArrayList<>();
    for (SurveyRow row : rows) {
      for (CellFormula formula : row.formulas().values()) {
        for (XPath expression : formula.expressions()) {
          if (expression instanceof XPath.Reference reference) {
            check(reference, row).ifPresent(problems::add);
          }
        }
      }
    }
    return problems;
  }

  private Optional<Finding> check(XPath.Reference reference, SurveyRow reader) {
    String name = reference.name();
    List<SurveyRow> found = named(name);
    if (found.isEmpty() && !BUILT_IN.contains(name)) {
      String message = "`%s` reads `${%s}`, but no row has that name".formatted(reader, name);
      Finding unknown = Finding.of(Code.UNKNOWN_NAME, inBraces(reference), reader.name(), message);
      return Optional.of(withNearest(unknown, name, byName.keySet()));
    }
    if (found.size() > 1) {
      String message =
          "`%s` reads `${%s}`, but %d rows have that name".formatted(reader, name, found.size());
      return Optional.of(
          Finding.of(Code.AMBIGUOUS_NAME, reference.place(), reader.name(), message)
              .because(found.stream().map(row -> Cause.at(row.place())).toList())
              .advising("Rename all but one of them."));
    }
    return Optional.empty();
  }

  private static Span inBraces(XPath.Reference reference) {
    Span whole = reference.place();
    int start = whole.start() + Math.max(0, whole.text().lastIndexOf(reference.name()));
    return whole.source().span(start, start + reference.name().length());
  }

  /** Adds the nearest of the known names to a finding about a mistyped one. */
  static Finding withNearest(Finding finding, String typed, Collection<String> known) {
    return NearestName.among(typed, known)
        .map(
            nearest ->
                Finding.of(
                        finding.code(),
                        finding.place(),
                        finding.subject(),
                        finding.message() + "; did you mean `" + nearest + "`?")
                    .suggesting(nearest))
        .orElse(finding);
  }

  public List<SurveyRow> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  private List<SurveyRow> children(@Nullable SurveyRow parent, String name) {
    return byParent.getOrDefault(new Child(parent, name), List.of());
  }
}
