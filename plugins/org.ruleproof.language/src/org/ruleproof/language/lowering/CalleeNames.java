package org.ruleproof.language.lowering;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ruleproof.language.symbols.Symbol;

/**
 * The packages that the text of one block calls.
 *
 * @param found by name
 * @param failed the names of those that cannot be used, which has been reported
 * @param known all that it could call, to offer in place of an unknown name
 */
public record CalleeNames(
    Map<String, LoweredBlock> found, Set<String> failed, Supplier<List<Symbol>> known) {
  boolean contains(String name) {
    return found.containsKey(name) || failed.contains(name);
  }
}
