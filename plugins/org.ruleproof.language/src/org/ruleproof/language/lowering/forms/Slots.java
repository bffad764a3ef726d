package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.TypeWording;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;

/**
 * The items and variables of a form, or of the entries of one of its groups, and the way to name
 * them. All those of a form share one run of slots.
 */
final class Slots {
  private final BlockContext context;
  private final @Nullable Slots outer;
  private final String prefix;
  private final EntryRecords records;
  private final List<Slot> all;
  private final Map<Symbol, Slot> bySymbol;
  private final List<Slot> own = new ArrayList<>();
  private final Map<String, List<Slot>> optionsByName = new HashMap<>();
  private final Map<List<Object>, Slot> qualified;

  /** An option needs no menu before it unless something else has its name, so it lies outermost. */
  private final Scope optionScope;

  private final Scope scope;

  Slots(BlockContext context) {
    this(context, null, "");
  }

  private Slots(BlockContext context, @Nullable Slots outer, String prefix) {
    this.context = context;
    this.outer = outer;
    this.prefix = prefix;
    records = outer == null ? new EntryRecords(context) : outer.records;
    all = outer == null ? new ArrayList<>() : outer.all;
    bySymbol = outer == null ? new HashMap<>() : outer.bySymbol;
    qualified = outer == null ? new HashMap<>() : outer.qualified;
    optionScope =
        (outer == null ? context.scope() : outer.scope).child(new FormDialect(context, this));
    scope = optionScope.child();
  }

  /** For the entries of a group, whose names hide those outside. */
  Slots inside(String group) {
    return new Slots(context, this, prefix + group + ".");
  }

  /** What comes before the names of its variables: {@code drivers.} or nothing. */
  String prefix() {
    return prefix;
  }

  EntryRecords records() {
    return records;
  }

  /** Those that are declared here, and not in a group within. */
  List<Slot> own() {
    return own;
  }

  /** The scope of its own expressions. */
  Scope scope() {
    return scope;
  }

  List<Variable> variables() {
    return all.stream().map(Slot::variable).toList();
  }

  /** Adds an item or a variable that the form's expressions can name. */
  Slot add(Symbol symbol) {
    Slot slot = addUnnamed(symbol);
    scope.define(symbol, slot::read);
    return slot;
  }

  Slot addUnnamed(Symbol symbol) {
    Slot slot = new Slot(all.size(), symbol, this);
    all.add(slot);
    own.add(slot);
    bySymbol.put(symbol, slot);
    return slot;
  }

  /** Adds one more variable that goes by the name of a group, and that no name stands for. */
  Variable addBeside(Symbol group, Type type) {
    Slot slot =
        new Slot(
            all.size(),
            new Symbol(group.kind(), group.name(), group.place(), group.extent()),
            this);
    all.add(slot);
    return slot.settle(type);
  }

  Slot addOption(Slot menu, Symbol symbol) {
    Slot earlier = option(menu, symbol.name());
    if (earlier != null) {
      context.duplicate(symbol, earlier.symbol());
    }
    Slot option = addUnnamed(symbol.partOf(menu.symbol()));
    menu.options().add(option);
    List<Slot> namesakes = optionsByName.computeIfAbsent(symbol.name(), name -> new ArrayList<>());
    if (namesakes.isEmpty()) {
      optionScope.define(
          symbol,
          use -> isAmbiguous(option, use) ? Untyped.error(use, List.of()) : option.read(use));
    }
    if (earlier == null) {
      namesakes.add(option);
      qualified.put(List.of(menu, symbol.name()), option);
    }
    return option;
  }

  @Nullable Slot of(Symbol symbol) {
    return bySymbol.get(symbol);
  }

  /** What the name stands for in the scope, if that is one of these. Nothing is reported. */
  @Nullable Slot find(Name name, Scope where) {
    Symbol symbol = where.symbol(context.name(name));
    return symbol == null ? null : bySymbol.get(symbol);
  }

  /** The menu of {@code menu.option}; null if the expression is anything else. */
  @Nullable Slot menuIn(Expression node, Scope where) {
    Slot menu =
        node instanceof FieldAccess access && access.getTarget() instanceof Name name
            ? find(name, where)
            : null;
    return menu == null || menu.options().isEmpty() ? null : menu;
  }

  /** The item or variable that the expression names, or null after a report. */
  @Nullable Slot resolve(Expression node, Scope where) {
    Slot menu = menuIn(node, where);
    if (menu != null) {
      FieldAccess access = (FieldAccess) node;
      context.use((Name) access.getTarget(), menu.symbol());
      return resolveOption(menu, access.getField());
    }
    if (node instanceof Name name) {
      Slot slot = find(name, where);
      if (slot != null) {
        context.use(name, slot.symbol());
        return isAmbiguous(slot, context.span(name)) ? null : slot;
      }
      if (where.symbol(context.name(name)) == null) {
        if (!reportsIfInGroup(name, where)) {
          context.unknown(name, "", () -> symbols(each -> true));
        }
        return null;
      }
    }
    refuse(node, where.infer(node));
    return null;
  }

  /** Reports an expression that stands where the name of an item must. */
  void refuse(Expression node, Expr lowered) {
    if (lowered.type() != Type.Basic.NOTHING) {
      String text = TypeWording.quote(context.span(node));
      context.error(Code.TYPE_MISMATCH, node, "the name of an item is needed here, not " + text);
    }
  }

  /** Reports a name that means nothing here, if it is one that the entries of a group have. */
  boolean reportsIfInGroup(Name name, Scope where) {
    String text = context.name(name);
    if (records.groups().isEmpty() || where.knows(text)) {
      return false;
    }
    for (GroupLowering group : records.groups()) {
      if (group.members().stream().anyMatch(member -> member.symbol().name().equals(text))) {
        String message =
            "each entry of `%1$s` has its own `%2$s`; move this into the group, or read it as in `[e.%2$s for e in %1$s]`";
        context.error(Code.UNKNOWN_NAME, name, message.formatted(group.symbol().name(), text));
        where.offerAll(name, null);
        return true;
      }
    }
    return false;
  }

  /** The menu or row of buttons that the expression names, or null after a report. */
  @Nullable Slot resolveMenu(Expression node, Scope where) {
    if (node instanceof Name name && where.symbol(context.name(name)) == null) {
      context.unknown(name, "menu", () -> symbols(each -> !each.options().isEmpty()));
      return null;
    }
    Slot slot = resolve(node, where);
    if (slot == null || !slot.options().isEmpty()) {
      return slot;
    }
    Symbol symbol = slot.symbol();
    context.error(
        Code.TYPE_MISMATCH,
        node,
        "`%s` is %s, but a menu is needed here"
            .formatted(symbol.name(), symbol.kind().withArticle()));
    return null;
  }

  List<Symbol> symbols(Predicate<Slot> wanted) {
    List<Symbol> symbols = new ArrayList<>();
    for (Slots level = this; level != null; level = level.outer) {
      level.own.stream()
          .filter(wanted)
          .forEach(
              slot -> symbols.add(needsMenu(slot) ? slot.symbol().qualified() : slot.symbol()));
    }
    return symbols;
  }

  private boolean needsMenu(Slot slot) {
    String name = slot.symbol().name();
    return slot.symbol().owner() != null
        && (slot.home().optionsByName.getOrDefault(name, List.of()).size() > 1
            || !slot.symbol().equals(scope.symbol(name)));
  }

  /** Null after a report. */
  @Nullable Slot resolveOption(Slot menu, Name name) {
    Slot option = option(menu, context.name(name));
    if (option == null) {
      context.unknown(name, "option", () -> menu.options().stream().map(Slot::symbol).toList());
    } else {
      context.use(name, option.symbol());
    }
    return option;
  }

  private @Nullable Slot option(Slot menu, String name) {
    return qualified.get(List.of(menu, name));
  }

  /** Reports an option that was named without its menu and needs it. */
  boolean isAmbiguous(Slot slot, Span use) {
    String name = slot.symbol().name();
    List<Slot> namesakes = slot.home().optionsByName.getOrDefault(name, List.of());
    if (slot.symbol().owner() == null || namesakes.size() < 2) {
      return false;
    }
    List<String> choices =
        namesakes.stream().limit(5).map(each -> "`" + each.symbol().fullName() + "`").toList();
    String message =
        "`%s` is an option of several menus; write %s"
            .formatted(name, TypeWording.series(choices, "or"));
    context.report(Finding.of(Code.AMBIGUOUS_NAME, use, name, message));
    return true;
  }
}
