package org.ruleproof.language.lowering.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.RefinementLowering;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.ContractClause;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.rules.TypeExpression;

/** Lowers nodes and actions, with their guards, contracts and bodies, once types are known. */
final class GoalLowering {
  private final BlockContext context;
  private final Wires wires;
  private final Dialect guards;
  private final List<Span> gaps;

  GoalLowering(BlockContext context, Wires wires, Dialect guards, List<Span> gaps) {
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
    Contract contract = contract(syntax.getSignature(), syntax.getContracts(), own);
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
    Contract contract = contract(syntax.getSignature(), syntax.getContracts(), own);
    List<Action.Definition> body =
        syntax.getDefinitions().isEmpty()
            ? null
            : BodyLowering.lower(syntax, own.signature(), own.all(), isWhole(syntax));
    return new Action(own.signature(), contract, body, context.span(syntax));
  }

  /** A signature, the scope of its inputs, and that of all its variables. */
  private record Scopes(NodeSignature signature, Scope inputs, Scope all) {}

  private Scopes scopes(org.ruleproof.language.rules.Signature syntax) {
    Scope inputScope = context.scope().child();
    Scope all = inputScope.child();
    List<Variable> inputs = define(syntax.getInputs(), 0, inputScope);
    List<Variable> outputs = define(syntax.getOutputs(), inputs.size(), all);
    Name label = syntax.getName();
    return new Scopes(
        new NodeSignature(context.name(label), context.span(label), inputs, outputs),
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

  /** The ranges of the variables' types, as clauses. */
  private List<Contract.Clause> ranges(List<NodeVariable> written, List<Variable> variables) {
    List<Contract.Clause> clauses = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      TypeExpression type = written.get(i).getType();
      Span place = context.span(written.get(i));
      if (type != null) {
        RefinementLowering.test(variables.get(i), context.refinements().of(type), place)
            .ifPresent(test -> clauses.add(new Contract.Clause(test, place)));
      }
    }
    return clauses;
  }

  private Contract contract(
      org.ruleproof.language.rules.Signature signature, List<ContractClause> clauses, Scopes own) {
    List<Contract.Clause> requires = ranges(signature.getInputs(), own.signature().inputs());
    List<Contract.Clause> ensures = ranges(signature.getOutputs(), own.signature().outputs());
    List<Contract.Clause> decreases = new ArrayList<>();
    for (ContractClause clause : clauses) {
      Expression text = clause.getExpression();
      Span place = context.span(clause);
      switch (clause.getKeyword()) {
        case "requires" -> requires.add(new Contract.Clause(own.inputs().condition(text), place));
        case "ensures" -> ensures.add(new Contract.Clause(own.all().condition(text), place));
        default -> decreases.add(new Contract.Clause(measure(text, own.inputs()), place));
      }
    }
    return new Contract(requires, ensures, decreases);
  }

  /** A list, a set or a text is measured by its size. */
  private Expr measure(Expression text, Scope scope) {
    Expr measure = scope.infer(text);
    if (Sequence.SIZE.resultType(List.of(measure.type())) != null) {
      return Exprs.apply(Sequence.SIZE, measure.place(), measure);
    }
    if (!Basic.INTEGER.accepts(measure.type())) {
      String message =
          "`decreases` takes an integer, a list, a set or a text, but this is " + measure.type();
      context.error(Code.TYPE_MISMATCH, text, message);
    }
    return measure;
  }
}
