package org.ruleproof.language.lowering.programs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.operators.EveryValue;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.LemmaDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.NodeVariable;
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
    List<Member> members = syntax.getMembers();
    if (hasMisplacedArguments(syntax, context)) {
      Trees none = new Trees(List.of(), List.of(), List.of());
      return new Program(
          context.name(syntax.getName()), context.span(syntax.getName()), none, gaps);
    }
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

    Namespace<NodeSignature> lemmas = new Namespace<>(context, "lemma");
    List<LemmaLowering> declared =
        BlockContext.only(LemmaDeclaration.class, members).stream()
            .map(lemma -> new LemmaLowering(lemma, context, lemmas))
            .toList();
    GoalLowering goals =
        new GoalLowering(context, wires, new GuardDialect(wires, tests), lemmas, gaps);
    Trees trees =
        new Trees(
            roots.stream().map(goals::root).toList(),
            actions.stream().map(goals::action).toList(),
            declared.stream().map(LemmaLowering::lower).toList());
    requireRunnable(trees, context);
    return new Program(context.name(syntax.getName()), context.span(syntax.getName()), trees, gaps);
  }

  /** Reports each expression that stands where a variable is declared. */
  private static boolean hasMisplacedArguments(ProgramBlock syntax, BlockContext context) {
    List<NodeVariable> misplaced =
        EcoreUtil2.getAllContentsOfType(syntax, NodeVariable.class).stream()
            .filter(variable -> variable.getName() == null)
            .filter(
                variable ->
                    variable.getType() != null
                        || !(variable.eContainer().eContainer() instanceof TreeNode node
                            && node.getConnective() == null
                            && node.eContainer() instanceof TreeNode))
            .toList();
    String message =
        "a name is needed here: only a leaf below a node can be given an expression, and with no type";
    misplaced.forEach(variable -> context.error(Code.TYPE_MISMATCH, variable, message));
    return !misplaced.isEmpty();
  }

  /** Only contracts and lemmas may speak of every value of a type. */
  private static void requireRunnable(Trees trees, BlockContext context) {
    Set<Span> places = new LinkedHashSet<>();
    for (Goal goal : trees.goals()) {
      for (Expr evaluated : goal.evaluated()) {
        Exprs.walkThroughCalls(
            evaluated,
            part -> {
              if (part instanceof Expr.Loop loop
                  && EveryValue.isSourceOf(loop)
                  && places.add(loop.place())) {
                String message =
                    "`%s` would have to go through every %s when it runs; only a contract or a lemma can speak of them all"
                        .formatted(goal.label(), loop.binding().type());
                context.report(
                    Finding.of(Code.TYPE_MISMATCH, loop.source().place(), goal.label(), message));
              }
            });
      }
    }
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
