package org.ruleproof.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.AllowRule;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.BooleanLiteral;
import org.ruleproof.language.rules.Chain;
import org.ruleproof.language.rules.ChainLink;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.DataflowBlock;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.EndReference;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.FiringRule;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.FormInput;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.MenuDeclaration;
import org.ruleproof.language.rules.Minus;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NamedType;
import org.ruleproof.language.rules.PackageInput;
import org.ruleproof.language.rules.Primed;
import org.ruleproof.language.rules.RequireRule;
import org.ruleproof.language.rules.RulesPackage;
import org.ruleproof.language.rules.StoreDeclaration;
import org.ruleproof.language.rules.TerminatorDeclaration;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.UnresolvedName;
import org.ruleproof.language.syntax.BlockKind;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;

/** Declares an unknown name as what its place shows it to be. */
final class DeclarationFixes {
  private final RuleFile file;
  private final SyntaxTree tree;
  private final BlockDeclaration block;

  DeclarationFixes(RuleFile file, BlockDeclaration block) {
    this.file = file;
    this.tree = file.tree();
    this.block = block;
  }

  Optional<Fix> declare(Name name) {
    String text = name.getText();
    EObject holder = name.eContainer();
    if (holder instanceof NamedType) {
      return add("type", name, "type " + text + ";", TypeDeclaration.class);
    } else if (name instanceof EndReference) {
      return add("terminator", name, "terminator " + text + ";", TerminatorDeclaration.class);
    } else if (holder instanceof AllowRule allow && allow.getMenu() == name) {
      return add("menu", name, "menu " + text + " { first, second }", MenuDeclaration.class);
    } else if (holder instanceof FieldAccess access && access.getField() == name) {
      return addOption(access);
    }
    if (block instanceof DataflowBlock) {
      return inDiagram(name);
    }
    boolean isValue = name.eContainingFeature().getEType() == RulesPackage.Literals.EXPRESSION;
    if ((!isValue && !(holder instanceof Equation)) || !mayBeInput(name)) {
      return Optional.empty();
    }
    String input = "input " + text + ": " + likelyType(name) + ";";
    return switch (BlockKind.of(block)) {
      case FORM -> add("input", name, input, FormInput.class);
      case PACKAGE -> add("input", name, input, PackageInput.class);
      default -> Optional.empty();
    };
  }

  /** What a rule or claim reads or writes is a store, and a name in a declaration a constant. */
  private Optional<Fix> inDiagram(Name name) {
    EObject holder = name.eContainer();
    EObject value = holder instanceof Primed ? holder : name;
    if (value.eContainingFeature().getEType() != RulesPackage.Literals.EXPRESSION
        || value.eContainingFeature() == RulesPackage.Literals.INDEXING__TARGET) {
      return Optional.empty();
    }
    boolean isFixed =
        EcoreUtil2.getContainerOfType(name, Interval.class) != null
            || (EcoreUtil2.getContainerOfType(name, FiringRule.class) == null
                && EcoreUtil2.getContainerOfType(name, Member.class) instanceof Declaration);
    if (isFixed) {
      return add("constant", name, name.getText() + " = 3;", Equation.class);
    }
    boolean isTruth =
        value.eContainer() instanceof Comparison equation
            ? equation.getRight() instanceof BooleanLiteral
            : likelyType(name) == Type.Basic.BOOLEAN;
    String store = "store " + name.getText() + (isTruth ? ": boolean = false;" : ": integer = 0;");
    return add("store", name, store, StoreDeclaration.class);
  }

  /** Keys and the ranges of types are constant, and a call names another package's inputs. */
  private boolean mayBeInput(Name name) {
    for (EObject part = name; !(part instanceof BlockDeclaration); part = part.eContainer()) {
      if (part instanceof TypeExpression
          || part.eContainingFeature() == RulesPackage.Literals.TABLE_ROW__KEYS
          || part.eContainingFeature() == RulesPackage.Literals.REPEAT_DECLARATION__RANGE) {
        return false;
      }
    }
    return !(name.eContainer() instanceof Comparison setting
        && setting.getLeft() == name
        && setting.eContainer() instanceof Invocation call
        && file.symbols()
            .symbolAt(tree.span(call.getFunction()))
            .filter(callee -> !callee.kind().isCallable())
            .isPresent());
  }

  /** The members of the innermost group that has the name in its body, or else of the block. */
  private List<Member> membersAround(Name name) {
    for (EObject part = name; part != block; part = part.eContainer()) {
      if (part instanceof Member && part.eContainer() instanceof FormGroup group) {
        return group.getMembers();
      }
    }
    return block.getMembers();
  }

  private Type likelyType(Name name) {
    Optional<Type> expected =
        file.symbols().unresolvedAt(tree.span(name).start()).map(UnresolvedName::expected);
    EObject holder = name.eContainer();
    if (holder instanceof RequireRule rule && rule.getCondition() != name) {
      return Type.Basic.TEXT;
    }
    boolean arithmetic =
        holder instanceof Chain || holder instanceof ChainLink || holder instanceof Minus;
    return expected
        .filter(type -> !type.toString().contains(Type.Basic.NOTHING.toString()))
        .orElse(arithmetic ? Type.Basic.DECIMAL : Type.Basic.TEXT);
  }

  /** After the last of its kind, or else first. A type is the whole block's. */
  private Optional<Fix> add(
      String noun, Name name, String declaration, Class<? extends Member> kind) {
    List<Member> members = kind == TypeDeclaration.class ? block.getMembers() : membersAround(name);
    List<? extends Member> siblings = BlockContext.only(kind, members);
    Edit edit =
        siblings.isEmpty()
            ? StatementEdits.addBefore(tree.span(members.get(0)), List.of(declaration))
            : StatementEdits.addAfter(tree.span(siblings.get(siblings.size() - 1)), declaration);
    return Optional.of(Fix.of("Declare the " + noun + " `" + WrittenNames.of(name) + "`", edit));
  }

  private Optional<Fix> addOption(FieldAccess access) {
    for (MenuDeclaration menu : EcoreUtil2.getAllContentsOfType(block, MenuDeclaration.class)) {
      if (access.getTarget() instanceof Name target
          && WrittenNames.of(target).equals(WrittenNames.of(menu.getItem().getName()))) {
        int end = tree.span(menu.getOptions().get(menu.getOptions().size() - 1)).end();
        return Optional.of(
            Fix.of(
                "Add the option `%s` to `%s`"
                    .formatted(WrittenNames.of(access.getField()), WrittenNames.of(target)),
                Edit.insert(tree.source(), end, ", " + access.getField().getText())));
      }
    }
    return Optional.empty();
  }
}
