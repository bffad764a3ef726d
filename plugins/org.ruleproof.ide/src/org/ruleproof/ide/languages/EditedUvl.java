package org.ruleproof.ide.languages;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.ide.uvl.UvlCompletions;
import org.ruleproof.ide.uvl.UvlFixes;
import org.ruleproof.ide.uvl.UvlHover;
import org.ruleproof.ide.uvl.UvlIndentation;
import org.ruleproof.ide.uvl.UvlModel;
import org.ruleproof.ide.uvl.UvlPresentation;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Workspace;

/** The services for a feature model in UVL. */
final class EditedUvl implements EditedFile {
  static final EditedLanguage LANGUAGE =
      new EditedLanguage() {
        @Override
        public Optional<EditedFile> edit(LoadedFile file, Workspace workspace) {
          return Optional.of(new EditedUvl(file, workspace));
        }

        @Override
        public List<Highlight> lexical(String text) {
          return UvlPresentation.lexical(text);
        }

        @Override
        public List<Completion> complete(ProjectFiles project, Path path, String text, int caret) {
          return UvlCompletions.at(project, path, text, caret);
        }

        @Override
        public String indentation(String text) {
          return UvlIndentation.stepOf(text);
        }

        @Override
        public boolean opensBlock(String line) {
          return UvlIndentation.opensBlock(line);
        }

        @Override
        public String spelling(String name) {
          return UvlModel.spelling(name.replaceFirst("^\"(.*)\"$", "$1"));
        }
      };

  private final LoadedFile loaded;

  /** It is read when first asked for, so that findings need not wait for it. */
  private final Supplier<UvlModel> model;

  private EditedUvl(LoadedFile loaded, Workspace workspace) {
    this.loaded = loaded;
    model =
        Suppliers.memoize(() -> new UvlModel(loaded.path(), loaded.document().source(), workspace));
  }

  @Override
  public LoadedFile loaded() {
    return loaded;
  }

  @Override
  public SymbolTable symbols() {
    return model.get().symbols();
  }

  @Override
  public Set<Path> dependencies() {
    return model.get().dependencies();
  }

  @Override
  public List<Finding> syntaxErrors() {
    return loaded.document().problems().stream()
        .filter(each -> each.code() == Code.SYNTAX)
        .toList();
  }

  @Override
  public List<Highlight> highlights() {
    return UvlPresentation.highlights(model.get());
  }

  @Override
  public List<Fold> folds() {
    return UvlPresentation.folds(model.get());
  }

  @Override
  public List<Outline> outline() {
    return UvlPresentation.outline(model.get());
  }

  @Override
  public Optional<Hover> hover(int offset, Budget budget) {
    return UvlHover.at(model.get(), loaded.document(), offset, budget);
  }

  @Override
  public List<PathReference> paths() {
    return model.get().paths();
  }

  @Override
  public List<Fix> fixes(Finding finding, ProjectFiles project) {
    return UvlFixes.of(model.get(), finding, project);
  }

  /** Its indentation is its structure, and all else is its author's choice. */
  @Override
  public List<Edit> formatting() {
    return List.of();
  }
}
