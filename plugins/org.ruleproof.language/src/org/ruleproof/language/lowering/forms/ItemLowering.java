package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.AttentionDeclaration;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormInput;
import org.ruleproof.language.rules.ItemDeclaration;
import org.ruleproof.language.rules.LabelledName;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.MenuDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** A form's items, in two steps: a {@code shown if} may name what is declared after it. */
final class ItemLowering {
  private final BlockContext context;

  private final List<Supplier<List<Item>>> declared = new ArrayList<>();

  ItemLowering(BlockContext context) {
    this.context = context;
  }

  void declare(Member member, Enclosure around) {
    if (member instanceof FormInput input) {
      declareInputs(input, around);
    } else if (member instanceof MenuDeclaration menu) {
      declareChoice(Item.Kind.MENU, menu, menu.getItem(), menu.getOptions(), around);
    } else if (member instanceof AttentionDeclaration row) {
      declareChoice(Item.Kind.ATTENTION, row, row.getItem(), row.getOptions(), around);
    }
  }

  /** The item of a group's generic entry. */
  void declareEntry(Variable tick, String label, Enclosure group) {
    declared.add(
        () ->
            List.of(
                new Item(
                    Item.Kind.ENTRY,
                    tick,
                    label,
                    null,
                    null,
                    List.of(),
                    "",
                    null,
                    group.section())));
  }

  /** The items that are not options, as written. Every variable must have its type by now. */
  List<Item> finish() {
    return declared.stream().flatMap(items -> items.get().stream()).toList();
  }

  private void declareInputs(FormInput input, Enclosure around) {
    Slots slots = around.slots();
    Type type = context.types().lower(input.getType());
    List<Variable> variables = new ArrayList<>();
    for (LabelledName item : input.getItems()) {
      variables.add(
          slots.add(context.declare(SymbolKind.INPUT, item.getName(), input)).settle(type));
    }
    declared.add(() -> inputs(input, variables, around));
  }

  private List<Item> inputs(FormInput input, List<Variable> variables, Enclosure around) {
    Refinement ranges = context.refinements().of(input.getType());
    Item.Within within =
        ranges.isNone() ? null : new Item.Within(ranges, Cause.at(context.span(input)));
    Item.ShownIf shownIf = shownIf(input.getShownIf(), input, around);
    Expression written = input.getDefaultValue();
    Expr value = written == null ? null : around.scope().check(written, variables.get(0).type());
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      LabelledName item = input.getItems().get(i);
      Item.Default fallback =
          value == null
              ? null
              : new Item.Default(
                  heldTo(ranges, value, context.name(item.getName())),
                  Cause.at(context.span(input)));
      items.add(
          new Item(
              Item.Kind.INPUT,
              variables.get(i),
              context.text(item.getLabel()),
              within,
              shownIf,
              List.of(),
              context.text(item.getHint()),
              fallback,
              around.section()));
    }
    return items;
  }

  /** A default that leaves the ranges is a fault of the rules, and not of whoever answers. */
  private static Expr heldTo(Refinement ranges, Expr value, String name) {
    boolean safe =
        value instanceof Expr.Constant constant
            && constant.value() != Value.ABSENT
            && ranges.admits(constant.value());
    return safe ? value : new RangeCheck(name, ranges, Fault.Reason.DECLARED_RANGE).around(value);
  }

  private void declareChoice(
      Item.Kind kind,
      Member member,
      ItemDeclaration head,
      List<ItemDeclaration> options,
      Enclosure around) {
    Slots slots = around.slots();
    SymbolKind symbolKind = kind == Item.Kind.MENU ? SymbolKind.MENU : SymbolKind.ATTENTION;
    Slot menu = slots.add(context.declare(symbolKind, head.getName(), member));
    menu.settle(Type.Basic.BOOLEAN);
    for (ItemDeclaration option : options) {
      Symbol symbol = context.declare(SymbolKind.OPTION, option.getName(), option);
      slots.addOption(menu, symbol).settle(Type.Basic.BOOLEAN);
    }
    declared.add(
        () -> {
          List<Item> parts = new ArrayList<>();
          for (int i = 0; i < options.size(); i++) {
            parts.add(
                item(Item.Kind.OPTION, menu.options().get(i), options.get(i), List.of(), around));
          }
          return List.of(item(kind, menu, head, parts, around));
        });
  }

  private Item item(
      Item.Kind kind, Slot slot, ItemDeclaration node, List<Item> options, Enclosure around) {
    Item.ShownIf shownIf = shownIf(node.getShownIf(), node, around);
    return new Item(
        kind,
        slot.variable(),
        context.text(node.getLabel()),
        null,
        shownIf,
        options,
        context.text(node.getHint()),
        null,
        around.section());
  }

  private Item.@Nullable ShownIf shownIf(
      @Nullable Expression condition, EObject declaration, Enclosure around) {
    return condition == null
        ? null
        : new Item.ShownIf(
            around.scope().condition(condition), Cause.at(context.span(declaration)));
  }
}
