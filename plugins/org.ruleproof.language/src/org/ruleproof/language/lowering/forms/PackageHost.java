package org.ruleproof.language.lowering.forms;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.packages.PackageUse;
import org.ruleproof.language.symbols.Symbol;

/** The form, as the package that it uses sees it. */
final class PackageHost implements PackageUse.Host {
  private final BlockContext context;
  private final Slots slots;

  PackageHost(BlockContext context, Slots slots) {
    this.context = context;
    this.slots = slots;
  }

  @Override
  public @Nullable Symbol item(String name) {
    Symbol symbol = slots.scope().symbol(name);
    Slot slot = symbol == null ? null : slots.of(symbol);
    return slot != null && slot.isItem() && !slots.isAmbiguous(slot, slot.symbol().place())
        ? symbol
        : null;
  }

  @Override
  public Variable variable(Symbol item) {
    return Objects.requireNonNull(slots.of(item)).variable();
  }

  @Override
  public @Nullable Expr entries(Symbol group, Type type, Span use) {
    Set<String> fields =
        type instanceof Type.ListOf list && list.element() instanceof Type.RecordOf record
            ? record.fields().keySet()
            : Set.of();
    Expr list =
        Objects.requireNonNull(slots.records().group(slots.of(group))).list(fields::contains, use);
    return slots.records().convert(list, type);
  }

  @Override
  public Function<Type, Variable> reserve(Symbol symbol, boolean named) {
    Symbol namesake = named ? slots.scope().symbol(symbol.name()) : null;
    boolean clashes = namesake != null && namesake.owner() == null;
    if (namesake != null && clashes) {
      context.duplicate(namesake, symbol);
    }
    Slot slot = named && !clashes ? slots.add(symbol) : slots.addUnnamed(symbol);
    slot.markInherited();
    return slot::settle;
  }
}
