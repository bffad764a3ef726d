package org.ruleproof.language.lowering.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.groups.GroupTemplate;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.RepeatDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** A repeated group: its generic entry, and the lists by which the rules read it. */
final class GroupLowering {
  private final BlockContext context;
  private final RepeatDeclaration syntax;
  private final Slots outer;
  private final Slots inner;
  private final Symbol symbol;
  private final Variable tick;

  /** The variable that stands for it where it is only named, and those for its lists. */
  private final List<Variable> lists = new ArrayList<>();

  private final Map<Type, Variable> listsByType = new HashMap<>();

  GroupLowering(BlockContext context, RepeatDeclaration syntax, Slots outer) {
    this.context = context;
    this.syntax = syntax;
    this.outer = outer;
    symbol = context.declare(SymbolKind.GROUP, syntax.getName(), syntax);
    inner = outer.inside(symbol.name());
    Slot slot = outer.addUnnamed(symbol);
    outer.scope().define(symbol, use -> list(field -> true, use));
    outer.records().add(slot, this);
    lists.add(slot.settle(new Type.ListOf(new Type.RecordOf(Map.of()))));
    tick = outer.addBeside(symbol, Type.Basic.BOOLEAN);
  }

  Symbol symbol() {
    return symbol;
  }

  Slots inner() {
    return inner;
  }

  /** Selected while the generic entry exists. */
  Variable tick() {
    return tick;
  }

  List<Variable> lists() {
    return lists;
  }

  /** What an entry has as fields. */
  List<Slot> members() {
    return inner.own().stream().filter(slot -> slot.symbol().owner() == null).toList();
  }

  /** Its entries, with some of their fields. */
  Expr list(Predicate<String> fields, Span use) {
    Type type = outer.records().listType(this, fields);
    Variable known = listsByType.get(type);
    if (known == null) {
      known = outer.addBeside(symbol, type);
      listsByType.put(type, known);
      lists.add(known);
    }
    return new Expr.Read(known, use);
  }

  /** Every variable must have its type by now. */
  GroupTemplate finish(Section entry) {
    symbol.typed(outer.records().listType(this, field -> true));
    Map<String, Variable> fields = new LinkedHashMap<>();
    members().forEach(slot -> fields.putIfAbsent(slot.symbol().name(), slot.variable()));
    return new GroupTemplate(entry, counts(), requireNonNull(entry.shownIf()).source(), fields);
  }

  private Range counts() {
    Range any = new Range(Num.ZERO, null, false);
    Range written =
        syntax.getRange() == null
                || new FormSlips(context, outer)
                    .reportsVaryingCount(syntax.getRange(), symbol.name())
            ? null
            : outer.scope().range(syntax.getRange(), Type.Basic.INTEGER);
    if (written == null) {
      return any;
    }
    Range closed = written.closed(Type.Basic.INTEGER);
    Range counts =
        new Range(Objects.requireNonNullElse(closed.low(), Num.ZERO), closed.high(), false);
    if (counts.isEmpty()
        || !any.contains(requireNonNull(counts.low()))
        || Num.ZERO.equals(counts.high())) {
      context.error(
          Code.TYPE_MISMATCH,
          syntax.getRange(),
          "the range of a group counts its entries: it starts at 0 or more, and allows at least 1, as `0..3` and `1..` do");
      return any;
    }
    return counts;
  }
}
