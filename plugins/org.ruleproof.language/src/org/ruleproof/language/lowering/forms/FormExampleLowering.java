package org.ruleproof.language.lowering.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.forms.groups.FormExample;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ExampleAnswer;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Name;

/** Lowers the examples of a form. Their answers are constants. */
final class FormExampleLowering {
  /**
   * What a path such as {@code drivers[1].age} leads to.
   *
   * @param name as an answer spells it
   * @param isEntry whether it ends in the number of an entry of the slot's group
   */
  private record Answered(Slot slot, String name, boolean isEntry) {}

  private final BlockContext context;
  private final Slots slots;

  FormExampleLowering(BlockContext context, Slots slots) {
    this.context = context;
    this.slots = slots;
  }

  FormExample lower(org.ruleproof.language.rules.FormExample example) {
    Map<String, Value> answers = new LinkedHashMap<>();
    for (ExampleAnswer written : example.getAnswers()) {
      Answered item = resolve(written.getItem());
      Map.Entry<String, Value> answer = item == null ? null : answer(item, written);
      if (answer != null && answers.put(answer.getKey(), answer.getValue()) != null) {
        context.error(
            Code.DUPLICATE_NAME,
            written.getItem(),
            "this example answers `" + answer.getKey() + "` twice");
      }
    }
    Scope scope = slots.scope().child();
    Binding valid = new Binding(FormLowering.VALID.name(), Type.Basic.BOOLEAN);
    if (scope.symbol(valid.name()) == null) {
      scope.define(FormLowering.VALID, use -> new Expr.Local(valid, use));
    }
    List<Claim> expectations =
        example.getExpectations().stream()
            .map(each -> new Claim(scope.condition(each.getCondition()), null, context.span(each)))
            .toList();
    return new FormExample(
        context.text(example.getTitle()), answers, expectations, valid, context.span(example));
  }

  private Map.@Nullable Entry<String, Value> answer(Answered item, ExampleAnswer written) {
    Slot slot = item.slot;
    Expression value = written.getValue();
    String problem = null;
    if (!slot.options().isEmpty()) {
      if (value instanceof Name option) {
        Answered chosen = option(item, option);
        return chosen == null ? null : Map.entry(chosen.name, Value.TRUE);
      }
      problem =
          "choose an option of `%1$s`, as in `%1$s.%2$s;`"
              .formatted(item.name, slot.options().get(0).symbol().name());
    } else if (slots.records().group(slot) != null && !item.isEntry) {
      problem = "`%1$s` is a repeated group; say which entry, as in `%1$s[1]`".formatted(item.name);
    } else if (!slot.isItem()) {
      problem = "`" + item.name + "` is computed, and takes no answer";
    } else if (slot.holdsValue() && value == null && !isTick(slot.variable().type())) {
      problem = "`%1$s` needs a value: write `%1$s = ...;`".formatted(item.name);
    }
    if (problem != null) {
      context.error(Code.TYPE_MISMATCH, written.getItem(), problem);
      return null;
    }
    Type type = slot.holdsValue() ? slot.variable().type() : Type.Basic.BOOLEAN;
    Value given =
        value != null
            ? slots.scope().constant(value, type)
            : type == Type.Basic.SIGNAL ? Value.SIGNAL : Value.TRUE;
    return given == null
        ? null
        : Map.entry(item.name, given == Value.FALSE && !slot.holdsValue() ? Value.ABSENT : given);
  }

  private static boolean isTick(Type type) {
    return type == Type.Basic.BOOLEAN || type == Type.Basic.SIGNAL;
  }

  /** Null after a report. */
  private @Nullable Answered resolve(Expression path) {
    if (path instanceof Indexing indexing) {
      Answered group = resolve(indexing.getTarget());
      return group == null ? null : entry(group, indexing);
    } else if (path instanceof FieldAccess access) {
      Answered whole = resolve(access.getTarget());
      return whole == null ? null : part(whole, access);
    }
    Slot slot = slots.resolve(path, slots.scope());
    return slot == null ? null : new Answered(slot, slot.symbol().fullName(), false);
  }

  private @Nullable Answered entry(Answered group, Indexing indexing) {
    if (group.isEntry || slots.records().group(group.slot) == null) {
      context.error(
          Code.TYPE_MISMATCH,
          indexing,
          "`" + group.name + "` is no repeated group, and is answered as a whole");
    } else if (slots.scope().constant(indexing.getIndex(), Type.Basic.INTEGER)
        instanceof Num number) {
      if (number.signum() > 0) {
        return new Answered(group.slot, group.name + "[" + number + "]", true);
      }
      context.error(Code.TYPE_MISMATCH, indexing.getIndex(), "entries are numbered from 1");
    }
    return null;
  }

  private @Nullable Answered part(Answered whole, FieldAccess access) {
    GroupLowering group = slots.records().group(whole.slot);
    if (!whole.slot.options().isEmpty()) {
      return option(whole, access.getField());
    } else if (group == null || !whole.isEntry) {
      String problem =
          group == null ? "`%s` is answered as a whole" : "say which entry, as in `%s[1]`";
      context.error(Code.TYPE_MISMATCH, access, problem.formatted(whole.name));
      return null;
    }
    Slots inner = group.inner();
    Slot slot = inner.find(access.getField(), inner.scope());
    if (slot == null || slot.home() != inner) {
      context.unknown(
          access.getField(), "item", () -> group.members().stream().map(Slot::symbol).toList());
      return null;
    }
    return inner.resolve(access.getField(), inner.scope()) == null
        ? null
        : new Answered(slot, whole.name + "." + slot.symbol().fullName(), false);
  }

  private @Nullable Answered option(Answered menu, Name name) {
    Slot option = slots.resolveOption(menu.slot, name);
    return option == null
        ? null
        : new Answered(option, menu.name + "." + option.symbol().name(), false);
  }
}
