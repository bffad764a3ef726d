package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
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
  private final Slots slots;
  private final List<Supplier<List<Item>>> declared = new ArrayList<>();

  ItemLowering(BlockContext context, Slots slots) {
    this.context = context;
    this.slots = slots;
  }

  void declare(Member member) {
    if (member instanceof FormInput input) {
      declareInputs(input);
    } else if (member instanceof MenuDeclaration menu) {
      declareChoice(Item.Kind.MENU, menu, menu.getItem(), menu.getOptions());
    } else if (member instanceof AttentionDeclaration row) {
      declareChoice(Item.Kind.ATTENTION, row, row.getItem(), row.getOptions());
    }
  }

  /** The items that are not options, as written. Every variable must have its type by now. */
  List<Item> finish() {
    return declared.stream().flatMap(items -> items.get().stream()).toList();
  }

  private void declareInputs(FormInput input) {
    Type type = context.types().lower(input.getType());
    List<Variable> variables = new ArrayList<>();
    for (LabelledName item : input.getItems()) {
      variables.add(
          slots.add(context.declare(SymbolKind.INPUT, item.getName(), input)).settle(type));
    }
    declared.add(() -> inputs(input, variables));
  }

  private List<Item> inputs(FormInput input, List<Variable> variables) {
    Refinement ranges = context.refinements().of(input.getType());
    Item.Within within =
        ranges.isNone() ? null : new Item.Within(ranges, Cause.at(context.span(input)));
    Item.ShownIf shownIf = shownIf(input.getShownIf(), input);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      String label = context.text(input.getItems().get(i).getLabel());
      items.add(new Item(Item.Kind.INPUT, variables.get(i), label, within, shownIf, List.of()));
    }
    return items;
  }

  private void declareChoice(
      Item.Kind kind, Member member, ItemDeclaration head, List<ItemDeclaration> options) {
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
            parts.add(item(Item.Kind.OPTION, menu.options().get(i), options.get(i), List.of()));
          }
          return List.of(item(kind, menu, head, parts));
        });
  }

  private Item item(Item.Kind kind, Slot slot, ItemDeclaration node, List<Item> options) {
    String label = context.text(node.getLabel());
    return new Item(kind, slot.variable(), label, null, shownIf(node.getShownIf(), node), options);
  }

  private Item.@Nullable ShownIf shownIf(@Nullable Expression condition, EObject declaration) {
    return condition == null
        ? null
        : new Item.ShownIf(slots.scope().condition(condition), Cause.at(context.span(declaration)));
  }
}
