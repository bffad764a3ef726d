package org.ruleproof.ide.fixes;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.WrittenPaths;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.FileReference;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.PackageReference;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;

/** Imports the file that declares a package, and leads an import to where its file now is. */
final class ImportFixes {
  private static final int MOST_FILES = 10;

  private final RuleFile file;
  private final SyntaxTree tree;
  private final Path path;
  private final ProjectFiles project;

  ImportFixes(RuleFile file, ProjectFiles project) {
    this.file = file;
    this.tree = file.tree();
    this.path = SourcePaths.absolute(file.path());
    this.project = project;
  }

  /** The project is searched only for a path, or for a name that stands where a package can. */
  List<Fix> at(Span place) {
    Optional<FileReference> written = tree.enclosing(place, FileReference.class);
    if (written.isPresent()) {
      return file.fileNamedBy(written.get())
          .filter(target -> project.textOf(target).isEmpty())
          .map(target -> correct(tree.span(written.get()), target))
          .orElse(List.of());
    }
    return tree.enclosing(place, Name.class)
        .filter(this::namesUnknownPackage)
        .map(name -> add(WrittenNames.of(name)))
        .orElse(List.of());
  }

  /** A call of a package gives each argument as {@code name = value}. */
  private boolean namesUnknownPackage(Name name) {
    return file.symbols().symbolAt(tree.span(name)).isEmpty()
        && (name instanceof PackageReference
            || (name.eContainer() instanceof Invocation call
                && call.getFunction() == name
                && call.getArguments().stream().allMatch(Comparison.class::isInstance)));
  }

  private List<Fix> correct(Span written, Path lost) {
    String name = String.valueOf(lost.getFileName());
    return pathsTo(other -> name.equalsIgnoreCase(String.valueOf(other.getFileName())))
        .map(other -> Fix.of("Change to " + other, new Edit(written, other)))
        .toList();
  }

  private List<Fix> add(String name) {
    return pathsTo(other -> declares(other, name))
        .map(other -> Fix.of("Import `" + name + "` from " + other, addImport(other)))
        .toList();
  }

  private boolean declares(Path other, String name) {
    Pattern heading =
        Pattern.compile("package\\s*`?" + Pattern.quote(Spelling.name(name).replace("`", "")));
    return project
        .textOf(other)
        .filter(text -> heading.matcher(text).find())
        .map(text -> project.workspace().ruleReader().parse(other, text))
        .stream()
        .flatMap(parsed -> parsed.root().getBlocks().stream())
        .anyMatch(
            block ->
                block instanceof PackageBlock && WrittenNames.of(block.getName()).equals(name));
  }

  /** As this file writes them, nearest first. A file that imports this one would close a loop. */
  private Stream<String> pathsTo(Predicate<Path> fits) {
    return project.ruleFiles().stream()
        .distinct()
        .filter(other -> !other.equals(path) && fits.test(other))
        .limit(MOST_FILES)
        .filter(other -> !project.workspace().open(other).dependencies().contains(path))
        .map(other -> WrittenPaths.relative(path, other))
        .sorted(
            Comparator.<String>comparingInt(written -> written.split("/", -1).length)
                .thenComparing(Comparator.naturalOrder()));
  }

  /** After the other imports, or else above the first block and the comment that describes it. */
  private Edit addImport(String written) {
    String statement = "import " + written + ";";
    List<Import> imports = tree.root().getImports();
    if (!imports.isEmpty()) {
      return StatementEdits.addAfter(tree.span(imports.get(imports.size() - 1)), statement);
    }
    Source source = tree.source();
    int start = tree.span(tree.root().getBlocks().get(0)).start();
    for (Token comment : Lists.reverse(tree.comments())) {
      if (comment.end() <= start && source.lineAt(start) - source.lineAt(comment.end()) <= 1) {
        start = comment.start();
      }
    }
    return Edit.insert(source, start, statement + Edit.lineBreakOf(source.text()).repeat(2));
  }
}
