package org.ruleproof.language.lowering.dataflow;

import static org.ruleproof.language.lowering.BlockContext.only;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.Bubble;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.Family;
import org.ruleproof.core.dataflow.FiringRule;
import org.ruleproof.core.dataflow.FlowClaim;
import org.ruleproof.core.dataflow.NamedConstant;
import org.ruleproof.core.dataflow.Terminator;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.BubbleDeclaration;
import org.ruleproof.language.rules.DataflowBlock;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Eventually;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.FlowEnd;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.InvariantDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.StoreDeclaration;
import org.ruleproof.language.rules.TaggedFlow;
import org.ruleproof.language.rules.TerminatorDeclaration;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers a diagram. The rules of a family of bubbles are lowered once, for all its members. */
public final class DataflowLowering {
  private final BlockContext context;
  private final Namespace<Family> ends;
  private final FamilyLowering families;
  private final FlowLowering flows;
  private final List<Terminator> terminators = new ArrayList<>();
  private final Map<BubbleDeclaration, Family> bubbles = new LinkedHashMap<>();
  private int bubbleCount;

  private DataflowLowering(BlockContext context, FamilyLowering families) {
    this.context = context;
    this.families = families;
    this.ends = new Namespace<>(context, "bubble or terminator");
    this.flows = new FlowLowering(context, families, ends);
  }

  public static Dataflow lower(DataflowBlock block, BlockContext context) {
    List<Member> members = block.getMembers();
    context.types().declare(only(TypeDeclaration.class, members));
    for (FunctionDefinition function : only(FunctionDefinition.class, members)) {
      context.functions().declare(function);
      context.functions().offerToConstants();
    }
    int slots =
        only(FlowDeclaration.class, members).size() + only(StoreDeclaration.class, members).size();
    List<NamedConstant> constants =
        new ConstantLowering(context).lower(only(Equation.class, members), slots);
    FamilyLowering families = new FamilyLowering(context, constants, slots + constants.size());
    return new DataflowLowering(context, families).diagram(block, constants);
  }

  private Dataflow diagram(DataflowBlock block, List<NamedConstant> constants) {
    List<Member> members = block.getMembers();
    List<Function> functions = context.functions().defineAll(context.scope());
    members.forEach(this::declareEnds);
    for (Member member : members) {
      if (member instanceof FlowDeclaration flow) {
        flows.flow(flow);
      } else if (member instanceof StoreDeclaration store) {
        flows.store(store);
      }
    }
    List<Bubble> all = bubbles.keySet().stream().flatMap(this::members).toList();
    List<FlowClaim> claims =
        Stream.concat(flows.ranges.stream(), members.stream().flatMap(this::claim)).toList();
    Name name = block.getName();
    return new Dataflow(
        context.name(name),
        context.span(name),
        constants,
        terminators,
        flows.declared,
        flows.members,
        all,
        claims,
        functions);
  }

  private void declareEnds(Member member) {
    if (member instanceof BubbleDeclaration bubble) {
      Family family = families.family(bubble.getName(), bubble.getIndices(), bubbleCount);
      ends.define(context.declare(SymbolKind.BUBBLE, bubble.getName(), bubble), family);
      bubbles.put(bubble, family);
      bubbleCount += family.size(0);
    } else if (member instanceof TerminatorDeclaration declaration) {
      for (FlowEnd terminator : declaration.getTerminators()) {
        Name name = terminator.getName();
        ends.define(
            context.declare(SymbolKind.TERMINATOR, name, declaration),
            new Family(context.name(name), -1, List.of()));
        terminators.add(new Terminator(context.name(name), context.span(name)));
      }
    }
  }

  private Stream<Bubble> members(BubbleDeclaration node) {
    Family family = Objects.requireNonNull(bubbles.get(node));
    Scope scope = families.scope(flows.inRules, node.getIndices(), family);
    List<FiringRule> rules =
        List.copyOf(node.getRules().stream().map(rule -> rule(rule, scope)).toList());
    return family
        .numbers()
        .mapToObj(number -> new Bubble(family, number, rules, context.span(node.getName())));
  }

  private FiringRule rule(org.ruleproof.language.rules.FiringRule node, Scope scope) {
    Span place = context.span(node);
    List<FiringRule.Tag> tags = node.getFlows().stream().flatMap(tag -> tag(tag, scope)).toList();
    Expr enabling = condition(node.getEnabling(), scope, place);
    Expr precondition = condition(node.getPrecondition(), scope, place);
    PostconditionDialect dialect = new PostconditionDialect(flows.names);
    Expr postcondition = dialect.lower(node.getPostcondition(), scope.child(dialect));
    return new FiringRule(
        node.isAtomic(), tags, enabling, precondition, postcondition, dialect.writes(), place);
  }

  private Stream<FiringRule.Tag> tag(TaggedFlow node, Scope scope) {
    DeclaredFlow flow = flows.names.resolve(node.getFlow());
    if (flow != null && !flow.isStore()) {
      List<Expr> indices =
          FamilyLowering.indices(flow.family(), node.getFlow(), node.getIndices(), true, scope);
      return Stream.of(new FiringRule.Tag(sign(node.getTag()), flow, indices, context.span(node)));
    }
    if (flow != null) {
      String message =
          "`%s` is a store, which always has a value and takes no tag; test it after `if`, as in `when true if ...`";
      context.error(Code.TYPE_MISMATCH, node.getFlow(), message.formatted(flow.name()));
    }
    node.getIndices().forEach(scope::infer);
    return Stream.empty();
  }

  private Stream<FlowClaim> claim(Member member) {
    if (member instanceof InvariantDeclaration node) {
      return claim(FlowClaim.Kind.INVARIANT, node.getCondition(), null, node);
    } else if (member instanceof Ensures node) {
      return claim(FlowClaim.Kind.ENSURES, node.getCondition(), node.getMessage(), node);
    } else if (member instanceof Eventually node) {
      return claim(FlowClaim.Kind.EVENTUALLY, node.getCondition(), node.getMessage(), node);
    }
    return Stream.empty();
  }

  private Stream<FlowClaim> claim(
      FlowClaim.Kind kind, Expression condition, @Nullable Expression message, Member node) {
    Scope scope = flows.inClaims;
    Expr text = message == null ? null : scope.check(message, Type.Basic.TEXT);
    return Stream.of(new FlowClaim(kind, scope.condition(condition), text, context.span(node)));
  }

  private static Expr condition(@Nullable Expression node, Scope scope, Span rule) {
    return node == null ? Exprs.truth(true, rule) : scope.condition(node);
  }

  private static FiringRule.Sign sign(@Nullable String tag) {
    if (tag == null) {
      return FiringRule.Sign.MISSING;
    }
    return tag.equals("+") ? FiringRule.Sign.PLUS : FiringRule.Sign.MINUS;
  }
}
