package org.ruleproof.language.lowering.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.groups.GroupTemplate;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.RepeatDeclaration;
import org.ruleproof.language.rules.SectionDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Goes through a form's sections and groups, and declares them and their items as written. */
final class SectionLowering {
  private final BlockContext context;
  private final ItemLowering items;
  private final Map<Member, Enclosure> enclosures = new LinkedHashMap<>();
  private final Map<Slots, Namespace<Enclosure>> headings = new HashMap<>();
  private final List<Enclosure> sections = new ArrayList<>();
  private final Map<GroupLowering, Enclosure> entries = new LinkedHashMap<>();

  SectionLowering(BlockContext context, ItemLowering items) {
    this.context = context;
    this.items = items;
  }

  /** The members at any depth, as written. */
  static List<Member> within(List<Member> members) {
    List<Member> all = new ArrayList<>();
    for (Member member : members) {
      all.add(member);
      if (member instanceof FormGroup group) {
        all.addAll(within(group.getMembers()));
      }
    }
    return all;
  }

  void declare(List<Member> members, Enclosure around) {
    for (Member member : members) {
      enclosures.put(member, around);
      if (member instanceof SectionDeclaration section) {
        declare(section.getMembers(), declareSection(section, around));
      } else if (member instanceof RepeatDeclaration group) {
        declare(group.getMembers(), declareGroup(group, around));
      } else if (member instanceof FunctionDefinition function
          && !around.slots().prefix().isEmpty()) {
        context.error(
            Code.TYPE_MISMATCH,
            function.getName(),
            "a function cannot be declared in a repeated group; move it out, and pass it what it needs of an entry");
      } else {
        items.declare(member, around);
      }
    }
  }

  Enclosure around(Member member) {
    return requireNonNull(enclosures.get(member));
  }

  private Enclosure declareSection(SectionDeclaration syntax, Enclosure around) {
    Symbol symbol = context.declare(SymbolKind.SECTION, syntax.getName(), syntax);
    Enclosure inside =
        new Enclosure(
            around.slots(), () -> section(Section.Kind.SECTION, symbol.name(), syntax, around));
    headings
        .computeIfAbsent(around.slots(), key -> new Namespace<>(context, "section"))
        .define(symbol, inside);
    sections.add(inside);
    return inside;
  }

  private Enclosure declareGroup(RepeatDeclaration syntax, Enclosure around) {
    GroupLowering group = new GroupLowering(context, syntax, around.slots());
    Variable tick = group.tick();
    Enclosure whole =
        new Enclosure(
            around.slots(), () -> section(Section.Kind.GROUP, tick.name(), syntax, around));
    String label = context.text(syntax.getLabel());
    Item.ShownIf exists =
        new Item.ShownIf(Conditions.selected(tick, tick.place()), heading(syntax));
    Enclosure entry =
        new Enclosure(
            group.inner(),
            () ->
                new Section(
                    Section.Kind.ENTRY, tick.name(), label, tick.place(), whole.section(), exists));
    items.declareEntry(tick, label, whole);
    entries.put(group, entry);
    return entry;
  }

  private Section section(Section.Kind kind, String name, FormGroup syntax, Enclosure around) {
    Expression condition = syntax.getShownIf();
    Item.ShownIf shownIf =
        condition == null
            ? null
            : new Item.ShownIf(around.scope().condition(condition), heading(syntax));
    return new Section(
        kind,
        name,
        context.text(syntax.getLabel()),
        context.span(syntax.getName()),
        around.section(),
        shownIf);
  }

  /** All that comes before its braces. */
  private Cause heading(FormGroup syntax) {
    Span whole = context.span(syntax);
    int end =
        syntax.eContents().stream()
            .filter(part -> !(part instanceof Member))
            .mapToInt(part -> context.span(part).end())
            .max()
            .orElseThrow();
    return Cause.at(new Span(whole.source(), whole.start(), end));
  }

  /** Lowers the conditions that nothing has needed. Every variable must have its type by now. */
  Map<GroupLowering, GroupTemplate> finish() {
    sections.forEach(Enclosure::section);
    Map<GroupLowering, GroupTemplate> groups = new LinkedHashMap<>();
    entries.forEach(
        (group, entry) -> groups.put(group, group.finish(requireNonNull(entry.section()))));
    return groups;
  }
}
