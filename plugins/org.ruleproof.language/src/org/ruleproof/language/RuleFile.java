package org.ruleproof.language;

import java.nio.file.Path;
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
import org.ruleproof.language.lowering.LoweredBlock;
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
    Set<Path> dependencies) {

  public Source source() {
    return tree.source();
  }

  public Optional<LoweredBlock> blockAt(int offset) {
    return blocks.stream().filter(block -> block.part().extent().touches(offset)).findFirst();
  }

  /**
   * Runs the validator's fast checks on one of the document's parts, or else only its expensive
   * ones. Any thread may call it, and whatever a check throws comes through.
   */
  public List<Finding> validate(Document.Part part, boolean expensive, CheckOptions options) {
    int index =
        Collections.binarySearch(
            document.parts(), part, Comparator.comparingInt(each -> each.extent().start()));
    CheckMode mode = expensive ? CheckMode.EXPENSIVE_ONLY : CheckMode.FAST_ONLY;
    return BlockValidation.findings(blocks.get(index).syntax(), part, mode, options);
  }
}
