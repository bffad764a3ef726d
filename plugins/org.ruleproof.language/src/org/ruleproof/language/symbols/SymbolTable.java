package org.ruleproof.language.symbols;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;

/**
 * Every declaration and use of a name in one file. Lowering fills it; after that it is only read.
 */
public final class SymbolTable {
  /** Two declarations that must keep one name, such as an override and what it overrides. */
  public record Namesakes(Symbol one, Symbol other) {}

  private final List<Occurrence> recorded = new ArrayList<>();
  private final List<UnresolvedName> unresolvedNames = new ArrayList<>();
  private final List<Namesakes> namesakes = new ArrayList<>();
  private @Nullable List<Occurrence> sorted;

  public void record(Span place, Symbol symbol) {
    recorded.add(new Occurrence(place, symbol));
  }

  public void record(UnresolvedName unresolved) {
    unresolvedNames.add(unresolved);
  }

  public void tie(Symbol one, Symbol other) {
    namesakes.add(new Namesakes(one, other));
  }

  /** In reading order, one for each name: the last recorded. */
  public synchronized List<Occurrence> occurrences() {
    if (sorted == null) {
      Map<Integer, Occurrence> byStart = new TreeMap<>();
      recorded.forEach(occurrence -> byStart.put(occurrence.place().start(), occurrence));
      sorted = List.copyOf(byStart.values());
    }
    return sorted;
  }

  public Optional<Occurrence> at(int offset) {
    return occurrences().stream().filter(each -> each.place().touches(offset)).findFirst();
  }

  /** What the name that has just this place stands for. */
  public Optional<Symbol> symbolAt(Span place) {
    List<Occurrence> all = occurrences();
    int index =
        Collections.binarySearch(Lists.transform(all, each -> each.place().start()), place.start());
    return index < 0 ? Optional.empty() : Optional.of(all.get(index).symbol());
  }

  public Optional<UnresolvedName> unresolvedAt(int offset) {
    return unresolvedNames.stream().filter(each -> each.place().touches(offset)).findFirst();
  }

  public List<Namesakes> namesakes() {
    return Collections.unmodifiableList(namesakes);
  }
}
