package org.ruleproof.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.symbols.SymbolTable;
import org.ruleproof.language.syntax.SyntaxTree;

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
}
