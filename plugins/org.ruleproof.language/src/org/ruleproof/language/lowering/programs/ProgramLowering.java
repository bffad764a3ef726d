package org.ruleproof.language.lowering.programs;

import java.util.List;
import java.util.stream.Collectors;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.ProgramBlock;
import org.ruleproof.language.rules.Signature;
import org.ruleproof.language.rules.TestDeclaration;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers a program. An illegal one is lowered too: the model says what is illegal about it. */
public final class ProgramLowering {
  private ProgramLowering() {}

  public static Block lower(ProgramBlock syntax, BlockContext context) {
    List<Span> gaps = gaps(context);
    if (NotYet.refuses(syntax, context)) {
      return new Program(
          context.name(syntax.getName()),
          context.span(syntax.getName()),
          new Trees(List.of(), List.of()),
          gaps);
    }
    List<Member> members = syntax.getMembers();
    context.declareTypesAndFunctions(members);
    List<Function> tests =
        BlockContext.only(TestDeclaration.class, members).stream()
            .map(test -> test(test, context))
            .toList();
    context.functions().defineAll(context.scope());

    List<ActionDeclaration> actions = BlockContext.only(ActionDeclaration.class, members);
    List<TreeNode> roots = BlockContext.only(TreeNode.class, members);
    Wires wires = new Wires(context, labels(actions, roots, context));
    actions.forEach(wires::declare);
    roots.forEach(wires::connect);
    wires.inferTypes();

    GoalLowering goals = new GoalLowering(context, wires, new GuardDialect(wires, tests), gaps);
    Trees trees =
        new Trees(
            roots.stream().map(goals::root).toList(), actions.stream().map(goals::action).toList());
    return new Program(context.name(syntax.getName()), context.span(syntax.getName()), trees, gaps);
  }

  /** Where statements were dropped for a syntax error. */
  private static List<Span> gaps(BlockContext context) {
    return context.problems().stream()
        .filter(problem -> problem.code() == Code.SYNTAX)
        .map(Finding::place)
        .toList();
  }

  private static Function test(TestDeclaration test, BlockContext context) {
    Symbol symbol = context.declare(SymbolKind.TEST, test.getName(), test);
    return context.functions().declare(symbol, test.getParameters(), Basic.BOOLEAN, test.getBody());
  }

  private static Namespace<Signature> labels(
      List<ActionDeclaration> actions, List<TreeNode> roots, BlockContext context) {
    Namespace<Signature> labels = new Namespace<>(context, "action or node");
    for (ActionDeclaration action : actions) {
      Signature signature = action.getSignature();
      labels.define(symbol(SymbolKind.ACTION, signature, context), signature);
    }
    roots.forEach(root -> label(root, labels, context));
    return labels;
  }

  private static void label(TreeNode node, Namespace<Signature> labels, BlockContext context) {
    if (node.getConnective() != null) {
      Symbol symbol = symbol(SymbolKind.NODE, node.getSignature(), context);
      // A label that is taken breaks R1, and is reported as that.
      if (labels.find(symbol.name()) == null) {
        labels.define(symbol, node.getSignature());
      }
      node.getChildren().forEach(child -> label(child, labels, context));
    }
  }

  private static Symbol symbol(SymbolKind kind, Signature signature, BlockContext context) {
    String inputs =
        signature.getInputs().stream()
            .map(input -> context.span(input).text())
            .collect(Collectors.joining(", "));
    return context.declare(kind, signature.getName(), signature.eContainer()).taking(inputs);
  }
}
