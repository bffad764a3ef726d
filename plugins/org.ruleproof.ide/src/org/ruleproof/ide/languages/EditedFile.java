package org.ruleproof.ide.languages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;

/** One reading of a text file, with what editors show and offer for it. Any thread may use it. */
public interface EditedFile {
  /** Empty for a file that is not text, or of which nothing could be read. */
  static Optional<EditedFile> of(LoadedFile file, Workspace workspace) {
    return Formats.ofEdited(file.path()).isText()
        ? EditedLanguage.of(file.path()).edit(file, workspace)
        : Optional.empty();
  }

  static Optional<EditedFile> at(Path file, Workspace workspace) {
    return of(workspace.open(file), workspace);
  }

  LoadedFile loaded();

  default Path path() {
    return loaded().path();
  }

  default Source source() {
    return loaded().document().source();
  }

  SymbolTable symbols();

  /** The absolute paths of all that it reads, even where errors kept that from being loaded. */
  Set<Path> dependencies();

  List<Finding> syntaxErrors();

  /** In order, and apart. */
  List<Highlight> highlights();

  List<Fold> folds();

  List<Outline> outline();

  /** It may ask the solver two short questions, so it is not for the thread that paints. */
  Optional<Hover> hover(int offset, Budget budget);

  /** The places that name another file. */
  List<PathReference> paths();

  /** Likeliest first. There are none unless the finding comes from this very reading. */
  List<Fix> fixes(Finding finding, ProjectFiles project);

  /** Those of the first of several findings, each once, with the findings that it is for. */
  default Map<Fix, List<Finding>> fixes(List<Finding> findings, ProjectFiles project) {
    Map<Fix, List<Finding>> all = new LinkedHashMap<>();
    for (Finding finding : findings.stream().limit(QuickFixes.MOST_FINDINGS).toList()) {
      fixes(finding, project)
          .forEach(fix -> all.computeIfAbsent(fix, any -> new ArrayList<>()).add(finding));
    }
    return all;
  }

  /** The edits that format it; none if it has a syntax error. */
  List<Edit> formatting();
}
