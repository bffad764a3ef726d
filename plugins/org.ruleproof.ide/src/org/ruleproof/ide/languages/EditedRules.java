package org.ruleproof.ide.languages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.Completions;
import org.ruleproof.ide.fixes.Fix;
import org.ruleproof.ide.fixes.QuickFixes;
import org.ruleproof.ide.presentation.Colours;
import org.ruleproof.ide.presentation.Fold;
import org.ruleproof.ide.presentation.Highlight;
import org.ruleproof.ide.presentation.Hover;
import org.ruleproof.ide.presentation.Outline;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.workspace.Workspace;

/** The services for a rule file. */
record EditedRules(RuleFile loaded) implements EditedFile {
  private static final Set<String> OPENERS = Set.of("{", "(", "[", "where");

  static final EditedLanguage LANGUAGE =
      new EditedLanguage() {
        @Override
        public Optional<EditedFile> edit(LoadedFile file, Workspace workspace) {
          return file instanceof RuleFile rules
              ? Optional.of(new EditedRules(rules))
              : Optional.empty();
        }

        @Override
        public List<Highlight> lexical(String text) {
          return Colours.lexical(text);
        }

        @Override
        public List<Completion> complete(ProjectFiles project, Path path, String text, int caret) {
          return Completions.at(project.workspace().ruleReader(), path, text, caret);
        }

        /** As the formatter writes it. */
        @Override
        public String indentation(String text) {
          return "  ";
        }

        @Override
        public boolean opensBlock(String line) {
          List<Token> code =
              Token.allOf(line).stream().filter(each -> !each.kind().isComment()).toList();
          int last = code.size() - 1;
          return (last >= 0 && OPENERS.contains(code.get(last).text()))
              || (last >= 1 && code.get(last - 1).text().equals("select"));
        }

        @Override
        public String spelling(String name) {
          return Spelling.name(name.replaceFirst("^`(.*)`$", "$1"));
        }
      };

  @Override
  public SymbolTable symbols() {
    return loaded.symbols();
  }

  @Override
  public Set<Path> dependencies() {
    return loaded.dependencies();
  }

  @Override
  public List<Finding> syntaxErrors() {
    return loaded.tree().errors();
  }

  @Override
  public List<Highlight> highlights() {
    return Colours.semantic(loaded);
  }

  @Override
  public List<Fold> folds() {
    return Fold.of(loaded.tree());
  }

  @Override
  public List<Outline> outline() {
    return Outline.of(loaded);
  }

  @Override
  public Optional<Hover> hover(int offset, Budget budget) {
    return Hover.at(loaded, offset, budget);
  }

  @Override
  public List<PathReference> paths() {
    return loaded.paths();
  }

  @Override
  public List<Fix> fixes(Finding finding, ProjectFiles project) {
    return QuickFixes.of(loaded, finding, project);
  }

  @Override
  public List<Edit> formatting() {
    return Formatter.edits(loaded.tree());
  }
}
