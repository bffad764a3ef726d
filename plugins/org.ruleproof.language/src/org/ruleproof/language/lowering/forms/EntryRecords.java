package org.ruleproof.language.lowering.forms;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.FieldSelection;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.expr.operators.MakeRecord;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Presence;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.FieldAccess;

/**
 * The entries of a form's groups, as the records that its expressions see. An input or a variable
 * is a field that may have no value, a button is a condition, a menu is a record of conditions, and
 * a group within is a list.
 */
final class EntryRecords {
  private final BlockContext context;
  private final Map<Slot, GroupLowering> groups = new LinkedHashMap<>();

  /** For the type of an entry or of one of its menus, all that is declared there. */
  private final IdentityHashMap<Type, List<Slot>> members = new IdentityHashMap<>();

  /** What each field that has been lowered is of. */
  private final IdentityHashMap<Expr, Slot> fields = new IdentityHashMap<>();

  EntryRecords(BlockContext context) {
    this.context = context;
  }

  void add(Slot slot, GroupLowering group) {
    groups.put(slot, group);
  }

  /** Each after the one that it is in. */
  Collection<GroupLowering> groups() {
    return groups.values();
  }

  @Nullable GroupLowering group(@Nullable Slot slot) {
    return groups.get(slot);
  }

  /** The type of a list of a group's entries that have only some of their fields. */
  Type listType(GroupLowering group, Predicate<String> wanted) {
    Map<String, Type> types = new LinkedHashMap<>();
    Map<String, Type> flags = new LinkedHashMap<>();
    for (Slot slot : group.members()) {
      String name = slot.symbol().name();
      if (wanted.test(name) && !types.containsKey(name)) {
        types.put(name, typeOf(slot));
        if (slot.holdsValue()) {
          flags.put(name, Type.Basic.BOOLEAN);
        }
      }
    }
    if (!flags.isEmpty()) {
      types.put(Presence.FIELD, new Type.RecordOf(flags));
    }
    Type entry = new Type.RecordOf(types);
    members.put(entry, group.members());
    return new Type.ListOf(entry);
  }

  private Type typeOf(Slot slot) {
    GroupLowering inner = groups.get(slot);
    if (inner != null) {
      return listType(inner, field -> true);
    } else if (slot.options().isEmpty()) {
      return slot.variable().type();
    }
    Map<String, Type> options = new LinkedHashMap<>();
    slot.options().forEach(option -> options.put(option.symbol().name(), Type.Basic.BOOLEAN));
    Type menu = new Type.RecordOf(options);
    members.put(menu, slot.options());
    return menu;
  }

  /** Null unless the target is an entry, or a menu of one. */
  @Nullable Expr field(Expr target, FieldAccess node) {
    String name = context.name(node.getField());
    Span place = context.span(node);
    List<Slot> declared = members.get(target.type());
    if (declared == null) {
      return target.type() instanceof Type.RecordOf record && Presence.mayLack(record, name)
          ? read(target, name, place)
          : null;
    }
    Slot slot =
        declared.stream()
            .filter(each -> each.symbol().name().equals(name))
            .findFirst()
            .orElse(null);
    if (slot == null) {
      context.unknown(node.getField(), "field", () -> declared.stream().map(Slot::symbol).toList());
      return Untyped.error(place, List.of(target));
    }
    context.use(node.getField(), slot.symbol());
    Expr field = read(target, name, place);
    fields.put(field, slot);
    return field;
  }

  /** {@code d.x selected}, given {@code d.x}; null if that is no field of an entry. */
  @Nullable Expr selected(Expr field, Span place) {
    Slot slot = fields.get(field);
    if (slot == null || slot.holdsValue()) {
      return slot == null ? null : new Expr.HasValue(field, place);
    }
    Expr count =
        groups.containsKey(slot) ? Exprs.apply(Sequence.SIZE, place, field) : count(field, place);
    return count == null
        ? Exprs.holds(field)
        : Guards.compare(count, Comparison.GREATER, Exprs.number(Num.ZERO, place), place);
  }

  /** {@code count(d.m)}, given {@code d.m}; null if that is no menu of an entry. */
  @Nullable Expr count(Expr field, Span place) {
    Slot slot = fields.get(field);
    if (slot == null || slot.options().isEmpty()) {
      return null;
    }
    return once(
        field,
        menu ->
            Exprs.apply(
                Logic.COUNT,
                place,
                slot.options().stream()
                    .map(option -> read(menu, option.symbol().name(), place))
                    .toList()));
  }

  /**
   * An entry, or a list of entries, as a record type asks for it: with just the fields that the
   * type has, and with no value unless they all have one. Null if it is neither, or does not fit.
   */
  @Nullable Expr convert(Expr value, Type expected) {
    Span place = value.place();
    if (!fits(value.type(), expected)) {
      return null;
    } else if (expected.accepts(value.type())) {
      return value;
    } else if (expected instanceof Type.ListOf list) {
      Binding entry = new Binding("entry", ((Type.ListOf) value.type()).element());
      Expr converted = requireNonNull(convert(new Expr.Local(entry, place), list.element()));
      return new Expr.Loop(Expr.Gathering.LIST, entry, value, null, converted, place);
    }
    Map<String, Type> wanted = ((Type.RecordOf) expected).fields();
    return once(
        value,
        entry ->
            new Expr.Apply(
                new MakeRecord(List.copyOf(wanted.keySet())),
                wanted.entrySet().stream()
                    .map(
                        each ->
                            requireNonNull(
                                convert(read(entry, each.getKey(), place), each.getValue())))
                    .toList(),
                expected,
                place));
  }

  private boolean fits(Type given, Type expected) {
    if (given instanceof Type.ListOf from && expected instanceof Type.ListOf to) {
      return fits(from.element(), to.element());
    } else if (members.containsKey(given) && expected instanceof Type.RecordOf record) {
      Map<String, Type> own = ((Type.RecordOf) given).fields();
      return record.fields().entrySet().stream()
          .allMatch(
              each ->
                  own.containsKey(each.getKey()) && fits(own.get(each.getKey()), each.getValue()));
    }
    return expected.accepts(given);
  }

  private static Expr read(Expr record, String field, Span place) {
    Type.RecordOf type = (Type.RecordOf) record.type();
    Type own = type.fields().getOrDefault(field, Type.Basic.NOTHING);
    if (own == Type.Basic.NOTHING) {
      return Untyped.error(place, List.of(record));
    } else if (!Presence.mayLack(type, field)) {
      return Exprs.apply(new FieldSelection(field), place, record);
    }
    return once(
        record,
        entry ->
            Exprs.ifElse(
                Exprs.apply(
                    new FieldSelection(field),
                    place,
                    Exprs.apply(new FieldSelection(Presence.FIELD), place, entry)),
                Exprs.apply(new FieldSelection(field), place, entry),
                new Expr.Constant(Value.ABSENT, own, place),
                place));
  }

  /** Builds something that uses a value several times, and evaluates it once. */
  private static Expr once(Expr value, UnaryOperator<Expr> using) {
    if (value instanceof Expr.Local) {
      return using.apply(value);
    }
    Binding name = new Binding("entry", value.type());
    Expr body = using.apply(new Expr.Local(name, value.place()));
    return new Expr.Where(List.of(new Expr.Definition(name, value)), body, body.place());
  }
}
