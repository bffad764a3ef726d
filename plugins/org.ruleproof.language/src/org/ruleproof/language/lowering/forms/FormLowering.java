package org.ruleproof.language.lowering.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.groups.FormTemplate;
import org.ruleproof.core.forms.groups.GenericForm;
import org.ruleproof.core.forms.groups.GroupTemplate;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.DefinitionOrder;
import org.ruleproof.language.lowering.packages.PackageUse;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.FormExample;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.LetRule;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers a form: first every name, then the inferred types, then all that reads them. */
public final class FormLowering {
  /** What an example can ask beside the form's own names. */
  public static final Symbol VALID =
      Symbol.builtIn(SymbolKind.VARIABLE, "valid", "Whether the example's answers violate no rule.")
          .typed(Type.Basic.BOOLEAN);

  private FormLowering() {}

  public static PlainForm lower(FormBlock syntax, BlockContext context) {
    List<Member> members = SectionLowering.within(syntax.getMembers());
    Slots slots = new Slots(context);
    ItemLowering items = new ItemLowering(context);
    SectionLowering sections = new SectionLowering(context, items);
    Optional<PackageUse> used =
        Optional.ofNullable(syntax.getUses())
            .map(name -> new PackageUse(name, new PackageHost(context, slots), context));

    context.types().declare(BlockContext.only(TypeDeclaration.class, members));
    sections.declare(syntax.getMembers(), new Enclosure(slots));
    used.ifPresent(PackageUse::declare);
    BlockContext.only(FunctionDefinition.class, members).forEach(context.functions()::declare);
    LetLowering lets = inferLets(BlockContext.only(LetRule.class, members), sections, context);

    List<Form.Equation> equations = used.map(PackageUse::equations).orElse(List.of());
    context.functions().defineAll(slots.scope());
    List<Item> declared = items.finish();
    List<Rule> rules = new ArrayList<>(used.map(PackageUse::requirements).orElse(List.of()));
    RuleLowering ruleLowering = new RuleLowering(context, lets);
    members.forEach(
        member -> ruleLowering.lower(member, sections.around(member)).ifPresent(rules::add));
    var examples =
        BlockContext.only(FormExample.class, members).stream()
            .map(new FormExampleLowering(context, slots)::lower)
            .toList();
    Map<GroupLowering, GroupTemplate> groups = sections.finish();
    Form written =
        new Form(
            context.name(syntax.getName()),
            context.text(syntax.getLabel()),
            context.span(syntax.getName()),
            slots.variables(),
            declared,
            rules,
            equations,
            List.of());
    Form form = used.map(use -> written.withRangedInPackage(use.ranged())).orElse(written);
    if (context.hasErrors()) {
      return new PlainForm(form);
    }
    FormTemplate template = new FormTemplate(generic(form, groups), examples);
    return new PlainForm(template.spell(List.of(), context.budget()), template);
  }

  /** Those of groups come first where they can: a field is not a name that the order looks at. */
  private static LetLowering inferLets(
      List<LetRule> rules, SectionLowering sections, BlockContext context) {
    LetLowering lets = new LetLowering(context);
    rules.forEach(let -> lets.declare(let, sections.around(let).slots()));
    List<LetRule> defining =
        rules.stream()
            .filter(lets::defines)
            .sorted(Comparator.comparingInt(let -> -sections.around(let).slots().prefix().length()))
            .toList();
    DefinitionOrder.of(defining, LetRule::getName, LetRule::getValue, context).forEach(lets::infer);
    return lets;
  }

  private static GenericForm generic(Form form, Map<GroupLowering, GroupTemplate> groups) {
    Map<Variable, GroupTemplate> homes = new HashMap<>();
    Map<Variable, GroupTemplate> lists = new HashMap<>();
    groups.forEach(
        (group, template) -> {
          homes.put(group.tick(), template);
          group.inner().own().forEach(slot -> homes.put(slot.variable(), template));
          group.lists().forEach(list -> lists.put(list, template));
        });
    for (GroupLowering group : groups.keySet()) {
      // The lists of a group lie where its name does.
      Optional.ofNullable(homes.get(group.lists().get(0)))
          .ifPresent(home -> group.lists().forEach(list -> homes.put(list, home)));
    }
    return new GenericForm(form, List.copyOf(groups.values()), homes, lists);
  }
}
