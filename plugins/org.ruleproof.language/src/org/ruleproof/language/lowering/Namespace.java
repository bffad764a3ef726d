package org.ruleproof.language.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * The names of one sort in a block, such as its bubbles, each with what it lowered to. Going
 * through here gives a name its errors, its completion and its navigation.
 */
public final class Namespace<T> {
  private record Entry<T>(Symbol symbol, T meaning) {}

  private final BlockContext context;
  private final String noun;
  private final Map<String, Entry<T>> entries = new LinkedHashMap<>();

  /** The noun completes "there is no ... `x`". */
  public Namespace(BlockContext context, String noun) {
    this.context = context;
    this.noun = noun;
  }

  /** Adds the name, or reports {@code duplicate-name} and returns false. */
  public boolean define(Symbol symbol, T meaning) {
    Entry<T> earlier = entries.putIfAbsent(symbol.name(), new Entry<>(symbol, meaning));
    if (earlier != null) {
      context.duplicate(symbol, earlier.symbol());
    }
    return earlier == null;
  }

  /** Notes the use and gives its meaning, or reports {@code unknown-name} and gives null. */
  public @Nullable T resolve(Name use) {
    Entry<T> entry = entries.get(context.name(use));
    if (entry == null) {
      context.unknown(use, noun, this::symbols);
      return null;
    }
    context.use(use, entry.symbol());
    return entry.meaning();
  }

  /** For names that their first use declares, such as relations: notes either, and never fails. */
  public T resolveOrDefine(Name use, SymbolKind kind, Function<Symbol, T> meaning) {
    Entry<T> entry = entries.get(context.name(use));
    if (entry == null) {
      Symbol symbol = context.declare(kind, use, use);
      entry = new Entry<>(symbol, meaning.apply(symbol));
      entries.put(symbol.name(), entry);
      context.offer(use, this::symbols, null);
    } else {
      context.use(use, entry.symbol());
    }
    return entry.meaning();
  }

  /** The meaning of the name, without noting or reporting anything. */
  public @Nullable T find(String name) {
    Entry<T> entry = entries.get(name);
    return entry == null ? null : entry.meaning();
  }

  public @Nullable Symbol symbol(String name) {
    Entry<T> entry = entries.get(name);
    return entry == null ? null : entry.symbol();
  }

  /** In the order of definition. */
  public List<Symbol> symbols() {
    return entries.values().stream().map(Entry::symbol).toList();
  }
}
