package org.ruleproof.language.lowering.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.ContractClause;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.Signature;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.rules.UsingClause;
import org.ruleproof.language.symbols.Symbol;

/** Lowers nodes and actions, with their guards, contracts and bodies, once types are known. */
final class GoalLowering {
  private final BlockContext context;
  private final Wires wires;
  private final Dialect guards;
  private final Namespace<NodeSignature> lemmas;
  private final List<Span> gaps;

  GoalLowering(
      BlockContext context,
      Wires wires,
      Dialect guards,
      Namespace<NodeSignature> lemmas,
      List<Span> gaps) {
    this.lemmas = lemmas;
    this.context = context;
    this.wires = wires;
    this.guards = guards;
    this.gaps = gaps;
  }

  static Node.Kind kind(TreeNode node) {
    if (node.getConnective() == null) {
      return Node.Kind.LEAF;
    }
    return Set.of("and", "∧").contains(node.getConnective()) ? Node.Kind.AND : Node.Kind.OR;
  }

  /** Whether none of its statements was dropped for a syntax error. */
  private boolean isWhole(EObject syntax) {
    return gaps.stream().noneMatch(context.span(syntax)::encloses);
  }

  Node root(TreeNode syntax) {
    // Any guard on a root is illegal, whatever it says.
    Expr guard =
        syntax.getGuard() == null ? null : Exprs.truth(true, context.span(syntax.getGuard()));
    return node(syntax, guard);
  }

  private Node node(TreeNode syntax, @Nullable Expr guard) {
    Scopes own = scopes(syntax.getSignature());
    Node.Kind kind = kind(syntax);
    if (kind != Node.Kind.LEAF && syntax.getChildren().size() < 2 && isWhole(syntax)) {
      String message = "`%s` needs two or more children".formatted(own.signature().label());
      context.error(Code.SYNTAX, syntax.getSignature().getName(), message);
    }
    List<TreeNode> together = kind == Node.Kind.AND ? syntax.getChildren() : List.of();
    Contract contract =
        contract(syntax.getSignature(), syntax.getContracts(), syntax.getUsings(), together, own);
    if (kind == Node.Kind.LEAF && !contract.isEmpty()) {
      context.error(
          Code.TYPE_MISMATCH,
          syntax.getSignature(),
          "a leaf's variables cannot have a range; give it to the action or node that the leaf calls");
    }
    Scope guarding = own.inputs().child(guards);
    List<Node> children = new ArrayList<>();
    for (TreeNode child : syntax.getChildren()) {
      children.add(
          node(child, child.getGuard() == null ? null : guarding.condition(child.getGuard())));
    }
    return new Node(kind, guard, own.signature(), contract, children, context.span(syntax));
  }

  Action action(ActionDeclaration syntax) {
    Scopes own = scopes(syntax.getSignature());
    Contract contract =
        contract(syntax.getSignature(), syntax.getContracts(), syntax.getUsings(), List.of(), own);
    List<Action.Definition> body =
        syntax.getDefinitions().isEmpty()
            ? null
            : BodyLowering.lower(syntax, own.signature(), own.all(), isWhole(syntax));
    return new Action(own.signature(), contract, body, context.span(syntax));
  }

  /** A signature, the scope of its inputs, and that of all its variables. */
  private record Scopes(NodeSignature signature, Scope inputs, Scope all) {}

  private Scopes scopes(Signature syntax) {
    Scope inputScope = context.scope().child();
    Scope all = inputScope.child();
    Map<Symbol, Type> inSight = wires.inSightOf(syntax);
    List<Expr> arguments = new ArrayList<>();
    List<Variable> inputs;
    if (inSight == null) {
      inputs = define(syntax.getInputs(), 0, inputScope);
    } else {
      ArgumentLowering lowering = new ArgumentLowering(context, inSight);
      syntax.getInputs().forEach(argument -> arguments.add(lowering.ofLeaf(argument, wires)));
      inputs = lowering.inputs();
    }
    List<Variable> outputs = define(syntax.getOutputs(), inputs.size(), all);
    Name label = syntax.getName();
    return new Scopes(
        new NodeSignature(context.name(label), context.span(label), inputs, outputs, arguments),
        inputScope,
        all);
  }

  private List<Variable> define(List<NodeVariable> written, int firstSlot, Scope scope) {
    List<Variable> variables = new ArrayList<>();
    for (NodeVariable each : written) {
      Name name = each.getName();
      Variable variable =
          new Variable(
              context.name(name),
              wires.type(each),
              firstSlot + variables.size(),
              context.span(name));
      variables.add(variable);
      // Whether a name may be listed twice is for the rules of legality to say.
      if (scope.symbol(variable.name()) == null) {
        scope.define(wires.symbol(each), use -> new Expr.Read(variable, use));
      }
    }
    return variables;
  }

  /** The arguments of lemmas may also read what the children give. */
  private Contract contract(
      Signature signature,
      List<ContractClause> clauses,
      List<UsingClause> usings,
      List<TreeNode> children,
      Scopes own) {
    ContractLowering contract = new ContractLowering(context, lemmas);
    List<NodeVariable> inSight = new ArrayList<>();
    if (wires.inSightOf(signature) == null) {
      inSight.addAll(signature.getInputs());
      ranges(signature.getInputs(), own.signature().inputs(), true, contract);
    }
    ranges(signature.getOutputs(), own.signature().outputs(), false, contract);
    clauses.forEach(clause -> contract.clause(clause, own.inputs(), own.all()));
    inSight.addAll(signature.getOutputs());
    children.forEach(child -> inSight.addAll(child.getSignature().getOutputs()));
    usings.forEach(clause -> contract.use(clause, wires.typed(inSight)));
    return contract.contract();
  }

  private static void ranges(
      List<NodeVariable> written,
      List<Variable> variables,
      boolean inputs,
      ContractLowering contract) {
    for (int i = 0; i < written.size(); i++) {
      contract.range(variables.get(i), inputs, written.get(i).getType(), written.get(i));
    }
  }
}
