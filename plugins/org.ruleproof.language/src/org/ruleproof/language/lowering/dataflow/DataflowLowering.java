package org.ruleproof.language.lowering.dataflow;

import static org.ruleproof.language.lowering.BlockContext.only;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.Bubble;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.FiringRule;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.Invariant;
import org.ruleproof.core.dataflow.Terminator;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.evaluation.Machine;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.RefinementLowering;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.BubbleDeclaration;
import org.ruleproof.language.rules.DataflowBlock;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.FlowEnd;
import org.ruleproof.language.rules.InvariantDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TaggedFlow;
import org.ruleproof.language.rules.TerminatorDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers a diagram. In a rule a flow's name means one token, and in an invariant all of them. */
public final class DataflowLowering {
  private final BlockContext context;
  private final Namespace<String> ends;
  private final Namespace<Flow> flows;
  private final Scope inRules;
  private final Scope inInvariants;
  private final List<Terminator> terminators = new ArrayList<>();
  private final List<Flow> declared = new ArrayList<>();

  /** The ranges of the flows' types, and then those that are written. */
  private final List<Invariant> invariants = new ArrayList<>();

  private DataflowLowering(BlockContext context) {
    this.context = context;
    this.ends = new Namespace<>(context, "bubble or terminator");
    this.flows = new Namespace<>(context, "flow");
    this.inRules = context.scope().child();
    this.inInvariants = context.scope().child();
  }

  public static Dataflow lower(DataflowBlock block, BlockContext context) {
    NotYet.refuses(block, context);
    context.declareTypesAndFunctions(block.getMembers());
    return new DataflowLowering(context).diagram(block);
  }

  private Dataflow diagram(DataflowBlock block) {
    List<Member> members = block.getMembers();
    members.forEach(this::declareEnds);
    List<Function> functions = context.functions().defineAll(context.scope());
    only(FlowDeclaration.class, members).forEach(this::declareFlow);
    List<Bubble> bubbles =
        only(BubbleDeclaration.class, members).stream().map(this::bubble).toList();
    for (InvariantDeclaration node : only(InvariantDeclaration.class, members)) {
      invariants.add(
          new Invariant(inInvariants.condition(node.getCondition()), context.span(node)));
    }
    Name name = block.getName();
    return new Dataflow(
        context.name(name),
        context.span(name),
        terminators,
        declared,
        bubbles,
        invariants,
        functions);
  }

  private void declareEnds(Member member) {
    if (member instanceof BubbleDeclaration bubble) {
      declareEnd(SymbolKind.BUBBLE, bubble.getName(), bubble);
    } else if (member instanceof TerminatorDeclaration declaration) {
      for (FlowEnd terminator : declaration.getTerminators()) {
        Name name = terminator.getName();
        declareEnd(SymbolKind.TERMINATOR, name, declaration);
        terminators.add(new Terminator(context.name(name), context.span(name)));
      }
    }
  }

  private void declareEnd(SymbolKind kind, Name name, EObject declaration) {
    ends.define(context.declare(kind, name, declaration), context.name(name));
  }

  private void declareFlow(FlowDeclaration node) {
    Type type = context.types().lower(node.getType());
    Symbol symbol = context.declare(SymbolKind.FLOW, node.getName(), node).typed(type);
    int index = declared.size();
    Flow flow =
        withTokens(
            new Flow(
                index,
                symbol.name(),
                type,
                node.isPersistent(),
                end(node.getSource()),
                end(node.getTarget()),
                List.of(),
                symbol.place()),
            node.getTokens());
    if (flows.define(symbol, flow)) {
      declared.add(flow);
      inRules.define(symbol, new Variable(flow.name(), type, index, flow.place()));
      Variable queue = new Variable(flow.name(), listOf(type), index, flow.place());
      inInvariants.define(symbol, use -> new Expr.Read(queue, use));
      Refinement tokens =
          new Refinement(null, null, context.refinements().of(node.getType()), Map.of());
      Span place = context.span(node);
      RefinementLowering.test(queue, tokens, place)
          .ifPresent(test -> invariants.add(new Invariant(test, place)));
    }
  }

  private String end(Name name) {
    return Objects.requireNonNullElse(ends.resolve(name), "");
  }

  private Flow withTokens(Flow flow, @Nullable Expression node) {
    if (node == null) {
      return flow;
    }
    Expr tokens = context.scope().check(node, listOf(flow.type()));
    try {
      // It may call a function, whose body is whole only if nothing is amiss.
      if (!context.hasErrors()
          && Machine.evaluate(tokens, variable -> null, context.budget())
              instanceof ListValue list) {
        return flow.holding(list.elements());
      }
    } catch (Fault | BadValue bad) {
      context.error(Code.TYPE_MISMATCH, node, "these tokens will not do: " + bad.getMessage());
    } catch (LimitExceeded exceeded) {
      context.report(Finding.limit(context.span(node), exceeded));
    }
    return flow;
  }

  private Bubble bubble(BubbleDeclaration node) {
    List<FiringRule> rules = node.getRules().stream().map(this::rule).toList();
    return new Bubble(context.name(node.getName()), rules, context.span(node.getName()));
  }

  private FiringRule rule(org.ruleproof.language.rules.FiringRule node) {
    Span place = context.span(node);
    List<FiringRule.Tag> tags = new ArrayList<>();
    for (TaggedFlow tagged : node.getFlows()) {
      Flow flow = flows.resolve(tagged.getFlow());
      if (flow != null) {
        tags.add(new FiringRule.Tag(sign(tagged.getTag()), flow.index(), context.span(tagged)));
      }
    }
    Expr enabling = condition(node.getEnabling(), place);
    Expr precondition = condition(node.getPrecondition(), place);
    PostconditionDialect dialect = new PostconditionDialect(flows);
    Expr postcondition = dialect.lower(node.getPostcondition(), inRules.child(dialect));
    return new FiringRule(tags, enabling, precondition, postcondition, dialect.writes(), place);
  }

  private Expr condition(@Nullable Expression node, Span rule) {
    return node == null ? Exprs.truth(true, rule) : inRules.condition(node);
  }

  private static FiringRule.Sign sign(@Nullable String tag) {
    if (tag == null) {
      return FiringRule.Sign.MISSING;
    }
    return tag.equals("+") ? FiringRule.Sign.PLUS : FiringRule.Sign.MINUS;
  }

  /** A type that is in error stays so, and causes no further findings. */
  private static Type listOf(Type element) {
    return element == Type.Basic.NOTHING ? element : new Type.ListOf(element);
  }
}
