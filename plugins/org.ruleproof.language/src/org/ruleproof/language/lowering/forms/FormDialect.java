package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.BuiltInSymbols;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.AnySelected;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Parenthesized;
import org.ruleproof.language.rules.SelectedTest;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * The expressions of a form: {@code selected}, {@code count}, and conditions that are two-valued.
 */
final class FormDialect implements Dialect {
  private final BlockContext context;
  private final Slots slots;
  private final FormSlips slips;

  FormDialect(BlockContext context, Slots slots) {
    this.context = context;
    this.slots = slots;
    slips = new FormSlips(context, slots);
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    if (node instanceof Comparison comparison) {
      slips.warnOfMenuComparison(comparison, scope);
    }
    if (node instanceof SelectedTest test) {
      List<Expression> items =
          test.getOperand() instanceof Parenthesized list && !list.getItems().isEmpty()
              ? list.getItems()
              : List.of(test.getOperand());
      return Exprs.and(each(items, test.isNegated(), node, scope), context.span(node));
    }
    if (node instanceof AnySelected any) {
      return Exprs.or(each(any.getItems(), any.isNegated(), node, scope), context.span(node));
    }
    if (node instanceof Invocation call
        && context.name(call.getFunction()).equals("count")
        && !scope.hasCallee("count")) {
      return count(call, scope);
    }
    GroupLowering group =
        node instanceof Name name ? slots.records().group(slots.find(name, scope)) : null;
    if (group != null) {
      context.use((Name) node, group.symbol());
      return group.list(FieldsRead.ofList(node, scope), context.span(node));
    }
    if ((node instanceof Name name && slots.reportsIfInGroup(name, scope))
        || (node instanceof FieldAccess access && slips.reportsFieldOfGroup(access, scope))) {
      return Untyped.error(context.span(node), List.of());
    }
    if (slots.menuIn(node, scope) == null) {
      return null;
    }
    Slot option = slots.resolve(node, scope);
    return option == null
        ? Untyped.error(context.span(node), List.of())
        : option.read(context.span(node));
  }

  @Override
  public @Nullable Expr field(Expr target, FieldAccess node) {
    return slots.records().field(target, node);
  }

  @Override
  public @Nullable Expr convert(Expr value, Type expected) {
    return slots.records().convert(value, expected);
  }

  @Override
  public Expr truth(Expr condition) {
    boolean twoValued =
        condition instanceof Expr.HasValue
            || condition instanceof Expr.Junction
            || condition instanceof Expr.Constant
            || Conditions.whatIsNegated(condition) != null
            || Conditions.bare(condition) != condition;
    return twoValued ? condition : Exprs.holds(condition);
  }

  @Override
  public String hintForCondition(Expression node) {
    return node instanceof Name name && slots.find(name, slots.scope()) != null
        ? "; to ask whether it has a value, write `" + context.name(name) + " selected`"
        : "";
  }

  @Override
  public List<Symbol> offered(List<Symbol> inScope) {
    return Stream.concat(
            inScope.stream().filter(symbol -> symbol.kind() != SymbolKind.OPTION),
            slots.symbols(slot -> slot.symbol().kind() == SymbolKind.OPTION).stream())
        .toList();
  }

  @Override
  public List<Symbol> ownFunctions() {
    return List.of(BuiltInSymbols.COUNT);
  }

  /** A {@code not} after a list is said of each item in it. */
  private List<Expr> each(List<Expression> items, boolean negated, Expression whole, Scope scope) {
    List<Expr> conditions = new ArrayList<>(items.size());
    for (Expression item : items) {
      Span place = context.span(items.size() == 1 ? whole : item);
      Expr selected = selected(item, place, scope);
      conditions.add(negated ? Conditions.not(selected, place) : selected);
    }
    return conditions;
  }

  private Expr selected(Expression item, Span place, Scope scope) {
    if (isOfAnEntry(item, scope)) {
      Expr field = scope.infer(item);
      Expr selected = slots.records().selected(field, place);
      if (selected == null) {
        slots.refuse(item, field);
      }
      return selected != null ? selected : Untyped.error(place, List.of(field));
    }
    Slot slot = slots.resolve(item, scope);
    return slot == null
        ? Untyped.error(place, List.of())
        : Conditions.selected(slot.variable(), place);
  }

  /** Whether it may be such as {@code d.age} or {@code drivers[1].cover}. */
  private boolean isOfAnEntry(Expression node, Scope scope) {
    return node instanceof FieldAccess && slots.menuIn(node, scope) == null;
  }

  private Expr count(Invocation call, Scope scope) {
    context.use(call.getFunction(), BuiltInSymbols.COUNT);
    if (slips.reportsCountOfGroup(call, scope)) {
      return Untyped.error(context.span(call), List.of());
    }
    Slot menu = null;
    if (call.getArguments().size() == 1 && isOfAnEntry(call.getArguments().get(0), scope)) {
      Expr field = scope.infer(call.getArguments().get(0));
      Expr count = slots.records().count(field, context.span(call));
      if (count != null) {
        return count;
      } else if (field.type() != Type.Basic.NOTHING) {
        context.error(Code.TYPE_MISMATCH, call, "`count` takes one menu");
      }
    } else if (call.getArguments().size() == 1) {
      menu = slots.resolveMenu(call.getArguments().get(0), scope);
    } else {
      context.error(Code.TYPE_MISMATCH, call, "`count` takes one menu");
    }
    return menu == null
        ? Untyped.error(context.span(call), List.of())
        : Conditions.count(menu.optionVariables(), context.span(call));
  }
}
