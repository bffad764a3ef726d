package org.ruleproof.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.CheckMode;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.io.loading.LoadedFile.Basis;
import org.ruleproof.io.loading.PathReference;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.validation.BlockValidation;

/**
 * A rule file, read: its models for the checks, and its tree and symbols for the editor.
 *
 * @param dependencies the absolute paths of all that it imports or takes tables from, directly or
 *     not, whether or not they exist
 */
public record RuleFile(
    Path path,
    SyntaxTree tree,
    SymbolTable symbols,
    Document document,
    List<LoweredBlock> blocks,
    Set<Path> dependencies)
    implements LoadedFile {

  public Source source() {
    return tree.source();
  }

  public Optional<LoweredBlock> blockAt(int offset) {
    return blocks.stream().filter(block -> block.part().extent().touches(offset)).findFirst();
  }

  /** Runs the checks of the Xtext validator. Whatever one of them throws comes through. */
  @Override
  public List<Finding> validate(Document.Part part, boolean expensive, CheckOptions options) {
    CheckMode mode = expensive ? CheckMode.EXPENSIVE_ONLY : CheckMode.FAST_ONLY;
    return BlockValidation.findings(blockOf(part).syntax(), part, mode, options);
  }

  /** The text of the block and of the packages that it builds on or calls, and their tables. */
  @Override
  public Basis basis(Document.Part part) {
    List<Span> texts = new ArrayList<>();
    List<Object> tables = new ArrayList<>();
    for (LoweredBlock block : LoweredBlock.foundations(List.of(blockOf(part)))) {
      texts.add(block.part().extent());
      for (Path table : block.dataFiles()) {
        tables.add(block.file().decoder().stamp(table));
      }
    }
    return new Basis(texts, tables);
  }

  /** Where the file names the other; else its first import, through which it may reach it. */
  @Override
  public Span referenceTo(Path dependency) {
    return paths().stream()
        .filter(reference -> reference.target().equals(dependency))
        .map(PathReference::place)
        .findFirst()
        .or(
            () ->
                tree.root().getImports().stream().map(Import::getPath).map(tree::span).findFirst())
        .orElse(source().span(0, 0));
  }

  /** Those of its imports, tables and loads. */
  public List<PathReference> paths() {
    return WrittenPaths.in(path, tree);
  }

  /** The absolute path that a text names, if it is that of an import, a table or a load. */
  public Optional<Path> fileNamedBy(TextLiteral literal) {
    return WrittenPaths.target(path, literal);
  }

  private LoweredBlock blockOf(Document.Part part) {
    Comparator<Document.Part> byPlace = Comparator.comparingInt(each -> each.extent().start());
    return blocks.get(Collections.binarySearch(document.parts(), part, byPlace));
  }
}
