package org.ruleproof.language.lowering;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ruleproof.core.graphs.Digraph;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Name;

/**
 * Orders definitions whose types are inferred, so that each is lowered after those that it
 * mentions. Lowering on demand would recurse as deep as the longest chain of definitions.
 */
public final class DefinitionOrder {
  private DefinitionOrder() {}

  /**
   * The definitions, each after those that it mentions; within a loop, as written. Several may
   * define one name.
   */
  public static <D> List<D> of(
      List<D> definitions,
      Function<D, Name> name,
      Function<D, Expression> value,
      BlockContext context) {
    // A name has a node of its own, so that m uses of n definitions take m + n edges.
    Map<String, Integer> nodes = new HashMap<>();
    for (D definition : definitions) {
      nodes.putIfAbsent(WrittenNames.of(name.apply(definition)), definitions.size() + nodes.size());
    }
    Digraph needs = new Digraph(definitions.size() + nodes.size());
    for (int i = 0; i < definitions.size(); i++) {
      D definition = definitions.get(i);
      needs.addEdge(Objects.requireNonNull(nodes.get(WrittenNames.of(name.apply(definition)))), i);
      for (String mentioned :
          WrittenNames.freeIn(value.apply(definition), context.packageCalls())) {
        Integer node = nodes.get(mentioned);
        if (node != null) {
          needs.addEdge(i, node);
        }
      }
    }
    int[] component = needs.components();
    return IntStream.range(0, definitions.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> component[index]))
        .map(definitions::get)
        .toList();
  }
}
