package org.ruleproof.formats.uvl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.formats.uvl.UvlFile.Constraint;
import org.ruleproof.formats.uvl.UvlFile.Import;

/** Parses the sections of a UVL file. A line with a problem is reported and left out. */
final class UvlParser {
  /** More than this many problems mean that the file is something else. */
  static final int MOST_PROBLEMS = 100;

  private enum Section {
    INCLUDE,
    IMPORTS,
    FEATURES,
    CONSTRAINTS
  }

  private final Source source;
  private final Budget budget;
  private final Lexer lexer;
  private final FeatureTreeParser tree;
  private final List<Import> imports = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Finding> problems = new ArrayList<>();
  private final Set<String> hyphenated = new HashSet<>();
  private final Predicate<String> isName = this::isName;
  private String namespace = "";
  private @Nullable Section section;
  private int sectionIndent;

  private UvlParser(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
    lexer = new Lexer(source, budget);
    tree = new FeatureTreeParser(budget);
  }

  static UvlFile parse(Source source, Budget budget) {
    return new UvlParser(source, budget).file();
  }

  private UvlFile file() {
    boolean more = true;
    while (more && problems.size() < MOST_PROBLEMS) {
      budget.check();
      try {
        more = nextLine();
      } catch (Problem problem) {
        problems.add(problem.finding());
        more = section != null;
      }
    }
    if (tree.features().isEmpty() && problems.isEmpty()) {
      String message = "there are no features: a model needs `features`, with a root under it";
      problems.add(Finding.of(Code.SYNTAX, source.span(0, 0), "", message));
    }
    return new UvlFile(
        source, namespace, imports, tree.features(), constraints, lexer.suppressions(), problems);
  }

  /** Only in a constraint can a hyphen subtract, and not inside the name of a feature. */
  private boolean isName(String word) {
    if (section == Section.CONSTRAINTS) {
      return hyphenated.contains(word);
    }
    hyphenated.add(word);
    return true;
  }

  private boolean nextLine() {
    Line line = lexer.next(isName);
    if (line == null) {
      return false;
    }
    UvlToken first = line.peek();
    try {
      if (!opensSection(line)) {
        entry(line);
      }
    } catch (LimitExceeded exceeded) {
      throw new Problem(Finding.limit(line.span(first), exceeded));
    }
    return true;
  }

  private boolean opensSection(Line line) {
    if (line.size() > 1 || (section != null && line.indent() > sectionIndent)) {
      return false;
    }
    for (Section candidate : Section.values()) {
      if (line.skipKeyword(candidate.name())) {
        section = candidate;
        sectionIndent = line.indent();
        return true;
      }
    }
    return false;
  }

  private void entry(Line line) {
    if (section == Section.CONSTRAINTS) {
      Constraint constraint = Constraint.parse(line, budget);
      line.expectEnd("`&`, `|`, `=>`, `<=>` or the end of the constraint");
      constraints.add(constraint);
    } else if (section == Section.FEATURES) {
      tree.parse(line);
    } else if (line.skipKeyword("namespace")) {
      namespace = line.name("the model's name");
      line.expectEnd("the end of the line");
    } else if (section == Section.IMPORTS) {
      imports.add(anImport(line));
    } else if (section == null) {
      throw line.expected("`namespace`, `include`, `imports` or `features`");
    }
    // A line under `include` only announces what the file uses, and all of that is read anyway.
  }

  private static Import anImport(Line line) {
    UvlToken first = line.peek();
    String path = line.name("a model, such as `folder.File`");
    String alias = line.skipKeyword("as") ? line.name("an alias") : path;
    line.expectEnd("`as` and an alias");
    return new Import(path, alias, line.spanFrom(first));
  }
}
