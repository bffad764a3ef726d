package org.ruleproof.language.lowering;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.symbols.Symbol;

/**
 * A block after lowering, as the blocks that build on it and the editor see it.
 *
 * @param parents the packages that it extends or uses, as written, less those not found
 * @param callees the packages that its own text calls
 * @param literals those of its enumerations, which its callers may name
 * @param orphan whether a package that it builds on, directly or not, is missing
 * @param dataFiles the tables that it reads
 */
public record LoweredBlock(
    BlockDeclaration syntax,
    FileContext file,
    Document.Part part,
    List<LoweredBlock> parents,
    CalleeNames callees,
    List<Symbol> literals,
    boolean orphan,
    Set<Path> dataFiles) {

  /** Some blocks and all that they build on or call, directly or not, each once. */
  public static List<LoweredBlock> foundations(List<LoweredBlock> blocks) {
    Set<BlockDeclaration> met = new HashSet<>();
    List<LoweredBlock> all = new ArrayList<>();
    blocks.stream().filter(block -> met.add(block.syntax())).forEach(all::add);
    for (int i = 0; i < all.size(); i++) {
      Stream.concat(all.get(i).parents().stream(), all.get(i).callees().found().values().stream())
          .filter(block -> met.add(block.syntax()))
          .forEach(all::add);
    }
    return all;
  }

  /** Some blocks and all that they build on, each once, at its first place, parents first. */
  public static List<LoweredBlock> ancestors(List<LoweredBlock> parents) {
    List<LoweredBlock> order = new ArrayList<>();
    Set<BlockDeclaration> met = new HashSet<>();
    Deque<LoweredBlock> path = new ArrayDeque<>();
    Deque<Iterator<LoweredBlock>> rest = new ArrayDeque<>(List.of(parents.iterator()));
    while (rest.element().hasNext() || !path.isEmpty()) {
      if (!rest.element().hasNext()) {
        rest.pop();
        order.add(path.pop());
        continue;
      }
      LoweredBlock next = rest.element().next();
      if (met.add(next.syntax())) {
        path.push(next);
        rest.push(next.parents().iterator());
      }
    }
    return order;
  }
}
