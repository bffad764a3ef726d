package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.syntax.Lexemes;

/** Reports a menu or a group that is used as other form tools would have it, with the cure. */
final class FormSlips {
  private final BlockContext context;
  private final Slots slots;

  FormSlips(BlockContext context, Slots slots) {
    this.context = context;
    this.slots = slots;
  }

  /** {@code menu = option} is well typed, since each stands for whether it is selected. */
  void warnOfMenuComparison(Comparison node, Scope scope) {
    String operator = Lexemes.operator(node.getOperator());
    boolean optionIsLast = isOptionOf(node.getLeft(), node.getRight(), scope);
    if (!(operator.equals("=") || operator.equals("!="))
        || !(optionIsLast || isOptionOf(node.getRight(), node.getLeft(), scope))) {
      return;
    }
    String menu = context.span(optionIsLast ? node.getLeft() : node.getRight()).text();
    String option = context.span(optionIsLast ? node.getRight() : node.getLeft()).text();
    boolean equal = operator.equals("=");
    String cure = equal ? option : "not " + option;
    String message =
        "this compares whether `%s` is selected with whether `%s` is, so it is %s while nothing is chosen; write `%s`"
            .formatted(menu, option, equal, cure);
    context.report(
        Finding.of(Code.MENU_COMPARISON, context.span(node), menu, message).suggesting(cure));
  }

  /** Reports {@code group.item}, if that is what this is. */
  boolean reportsFieldOfGroup(FieldAccess node, Scope scope) {
    GroupLowering group = groupNamed(node.getTarget(), scope);
    String field = context.name(node.getField());
    if (group == null
        || group.members().stream().noneMatch(member -> member.symbol().name().equals(field))) {
      return false;
    }
    String name = context.span(node.getTarget()).text();
    String list = "[e.%s for e in %s]".formatted(Spelling.name(field), name);
    String fault = "each entry of `%s` has its own `%s`".formatted(name, field);
    refuse(node, fault + "; the list of them all is `" + list + "`", list);
    return true;
  }

  /** Reports {@code count(group)}, if that is what this call of {@code count} is. */
  boolean reportsCountOfGroup(Invocation call, Scope scope) {
    if (call.getArguments().size() != 1 || groupNamed(call.getArguments().get(0), scope) == null) {
      return false;
    }
    String size = "size(" + context.span(call.getArguments().get(0)).text() + ")";
    refuse(call, "`count` takes a menu; the number of entries of a group is `" + size + "`", size);
    return true;
  }

  /** Reports a range of entries that an item or a variable of the form is an end of. */
  boolean reportsVaryingCount(Interval range, String group) {
    List<String> ends = new ArrayList<>();
    for (Expression end : Arrays.asList(range.getLow(), range.getHigh())) {
      if (end instanceof Name name) {
        Slot slot = slots.find(name, slots.scope());
        if (slot != null && !slot.isInherited()) {
          context.use(name, slot.symbol());
          ends.add(context.span(name).text());
        }
      }
    }
    if (ends.isEmpty()) {
      return false;
    }
    boolean exact = ends.size() == 2 && ends.get(0).equals(ends.get(1));
    String message =
        "the range of a group is constant; to tie it to `%s`, give it a range such as `0..` and write `require size(%s) %s;`"
            .formatted(
                ends.get(0),
                Spelling.name(group),
                exact ? "= " + ends.get(0) : "in " + context.span(range).text());
    context.error(Code.TYPE_MISMATCH, range, message);
    return true;
  }

  private boolean isOptionOf(Expression menu, Expression option, Scope scope) {
    Slot whole = menu instanceof Name name ? slots.find(name, scope) : null;
    if (whole == null || whole.options().isEmpty()) {
      return false;
    }
    return option instanceof Name name
        ? whole.options().contains(slots.find(name, scope))
        : slots.menuIn(option, scope) == whole;
  }

  /** If there is one, this counts as a use of it. */
  private @Nullable GroupLowering groupNamed(Expression node, Scope scope) {
    GroupLowering group =
        node instanceof Name name ? slots.records().group(slots.find(name, scope)) : null;
    if (group != null) {
      context.use((Name) node, group.symbol());
    }
    return group;
  }

  private void refuse(Expression node, String message, String cure) {
    context.report(
        Finding.of(Code.TYPE_MISMATCH, context.span(node), "", message).suggesting(cure));
  }
}
