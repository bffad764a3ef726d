package org.ruleproof.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.Suppression;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.language.habits.MismatchHabits;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.FileContext;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.lowering.Suppressions;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.ProgramBlock;
import org.ruleproof.language.syntax.SyntaxTree;

/** Lowers the blocks of one file, each after the packages that it builds on or calls. */
final class FileLowering {
  private final FileContext context;
  private final SyntaxTree tree;
  private final Imports imports;
  private final List<BlockDeclaration> blocks;
  private final BlockNames names;
  private final RuleFile file;

  FileLowering(FileContext context, Imports imports) {
    this.context = context;
    this.tree = context.tree();
    this.imports = imports;
    this.blocks = tree.root().getBlocks();
    this.names = new BlockNames(context, imports);
    Map<BlockDeclaration, LoweredBlock> lowered = new HashMap<>();
    for (BlockDeclaration block : names.parentsFirst()) {
      context.budget().check();
      lowered.put(block, lower(block, names.parentsOf(block, lowered)));
    }
    this.file =
        assemble(blocks.stream().map(block -> Objects.requireNonNull(lowered.get(block))).toList());
  }

  RuleFile file() {
    return file;
  }

  Imports imports() {
    return imports;
  }

  private LoweredBlock lower(BlockDeclaration block, BlockNames.Parents parents) {
    Span extent = tree.span(block);
    BlockContext inside =
        new BlockContext(
            context,
            block,
            parents.found(),
            parents.callees(),
            names.heirsOf(block),
            parents.incomplete());
    tree.faultsIn(block).errors().forEach(inside::report);
    parents.problems().forEach(inside::report);
    Block model = null;
    try {
      model = BlockLowerings.lower(block, inside);
      inside.refinements().finish();
    } catch (LimitExceeded exceeded) {
      inside.report(Finding.limit(tree.span(block.getName()), exceeded));
    }
    // What is wrong with a tree's shape is worth knowing even while one of its names is wrong.
    boolean whole = !inside.hasErrors() || block instanceof ProgramBlock;
    Document.Part part =
        new Document.Part(
            WrittenNames.of(block.getName()),
            extent,
            whole ? model : null,
            MismatchHabits.explain(inside.problems()));
    inside.dataFiles().forEach(imports::dependOn);
    return new LoweredBlock(
        block,
        context,
        part,
        parents.found(),
        parents.callees(),
        inside.literals(),
        parents.incomplete(),
        inside.dataFiles());
  }

  private RuleFile assemble(List<LoweredBlock> lowered) {
    List<Finding> problems = new ArrayList<>(imports.failures());
    Set<Finding> outside = new LinkedHashSet<>(tree.errors());
    blocks.forEach(block -> tree.faultsIn(block).errors().forEach(outside::remove));
    problems.addAll(outside);
    Set<Suppression> suppressions = new HashSet<>(Suppressions.in(tree));
    imports
        .packages()
        .map(block -> block.file().tree())
        .distinct()
        .forEach(other -> suppressions.addAll(Suppressions.in(other)));
    List<Document.Part> parts = lowered.stream().map(LoweredBlock::part).toList();
    Document document = new Document(tree.source(), parts, problems, suppressions);
    return new RuleFile(
        context.path(), tree, context.symbols(), document, lowered, imports.dependencies());
  }
}
