package org.ruleproof.language.lowering.forms;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.forms.PlainForm;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.DefinitionOrder;
import org.ruleproof.language.lowering.packages.PackageUse;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.FormRule;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.LetRule;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.TypeDeclaration;

/** Lowers a form: first every name, then the inferred types, then all that reads them. */
public final class FormLowering {
  private FormLowering() {}

  public static PlainForm lower(FormBlock syntax, BlockContext context) {
    List<Member> members = syntax.getMembers();
    Slots slots = new Slots(context);
    ItemLowering items = new ItemLowering(context, slots);
    LetLowering lets = new LetLowering(context, slots);
    List<LetRule> letRules = BlockContext.only(LetRule.class, members);

    Optional<PackageUse> used =
        Optional.ofNullable(syntax.getUses())
            .map(name -> new PackageUse(name, new PackageHost(context, slots), context));
    context.types().declare(BlockContext.only(TypeDeclaration.class, members));
    members.forEach(items::declare);
    List<Form.Equation> equations = used.map(PackageUse::lower).orElse(List.of());
    BlockContext.only(FunctionDefinition.class, members).forEach(context.functions()::declare);
    letRules.forEach(lets::declare);

    List<LetRule> defining = letRules.stream().filter(lets::defines).toList();
    DefinitionOrder.of(defining, LetRule::getName, LetRule::getValue).forEach(lets::infer);

    RuleLowering rules = new RuleLowering(context, slots, lets);
    context.functions().defineAll(slots.scope());
    Form form =
        new Form(
            context.name(syntax.getName()),
            context.text(syntax.getLabel()),
            context.span(syntax.getName()),
            slots.variables(),
            items.finish(),
            BlockContext.only(FormRule.class, members).stream().map(rules::lower).toList(),
            equations,
            List.of());
    return new PlainForm(used.map(use -> form.withRangedInPackage(use.ranged())).orElse(form));
  }
}
