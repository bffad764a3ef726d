package org.ruleproof.language.lowering.dataflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.DeclaredFlow.Kind;
import org.ruleproof.core.dataflow.Family;
import org.ruleproof.core.dataflow.FamilyMember;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.dataflow.FlowClaim;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.RangeTest;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.StoreDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers flows and stores. In a rule a flow's name means one token, and in a claim all of them. */
final class FlowLowering {
  private static final Flow.End NOWHERE = Flow.End.terminator("");

  final Namespace<DeclaredFlow> names;
  final Scope inRules;
  final Scope inClaims;
  final List<DeclaredFlow> declared = new ArrayList<>();
  final List<Flow> members = new ArrayList<>();
  final List<FlowClaim> ranges = new ArrayList<>();

  private final BlockContext context;
  private final FamilyLowering families;

  /** A terminator is there as a family whose first number is negative. */
  private final Namespace<Family> ends;

  FlowLowering(BlockContext context, FamilyLowering families, Namespace<Family> ends) {
    this.context = context;
    this.families = families;
    this.ends = ends;
    this.names = new Namespace<>(context, "flow");
    this.inRules = context.scope().child(new FamilyDialect(names));
    this.inClaims = context.scope().child(new FamilyDialect(names));
  }

  void flow(FlowDeclaration node) {
    Type type = context.types().lower(node.getType());
    Symbol symbol = context.declare(SymbolKind.FLOW, node.getName(), node).typed(type);
    Family family = families.family(node.getName(), node.getIndices(), members.size());
    Scope scope = families.scope(context.scope(), node.getIndices(), family);
    IntFunction<Flow.End> source = end(node.getSource(), node.getSourceIndices(), family, scope);
    IntFunction<Flow.End> target = end(node.getTarget(), node.getTargetIndices(), family, scope);
    DeclaredFlow flow =
        new DeclaredFlow(
            declared.size(),
            family,
            node.isPersistent() ? Kind.PERSISTENT : Kind.QUEUE,
            type,
            context.name(node.getSource()),
            context.name(node.getTarget()),
            capacity(node),
            symbol.place());
    UnaryOperator<Flow> filled = filling(node.getTokens(), listOf(type), scope);
    List<Flow> all =
        family
            .numbers()
            .mapToObj(n -> new Flow(flow, n, source.apply(n), target.apply(n), List.of()))
            .map(filled)
            .toList();
    Refinement tokens =
        new Refinement(null, null, context.refinements().of(node.getType()), Map.of());
    define(symbol, flow, all, tokens, context.span(node));
  }

  void store(StoreDeclaration node) {
    Type type = context.types().lower(node.getType());
    Symbol symbol = context.declare(SymbolKind.STORE, node.getName(), node).typed(type);
    Family family = families.family(node.getName(), node.getIndices(), members.size());
    Scope scope = families.scope(context.scope(), node.getIndices(), family);
    DeclaredFlow store =
        new DeclaredFlow(
            declared.size(),
            family,
            Kind.STORE,
            type,
            "",
            "",
            DeclaredFlow.UNBOUNDED,
            symbol.place());
    UnaryOperator<Flow> filled = filling(node.getValue(), type, scope);
    List<Flow> all =
        family
            .numbers()
            .mapToObj(n -> new Flow(store, n, NOWHERE, NOWHERE, List.of()))
            .map(filled)
            .toList();
    define(symbol, store, all, context.refinements().of(node.getType()), context.span(node));
  }

  private void define(
      Symbol symbol, DeclaredFlow flow, List<Flow> all, Refinement range, Span place) {
    Symbol constant = context.scope().symbol(symbol.name());
    if (constant != null) {
      context.duplicate(symbol, constant);
    } else if (names.define(symbol, flow)) {
      declared.add(flow);
      members.addAll(all);
      Variable token = variable(flow, flow.type());
      Variable contents = variable(flow, flow.isStore() ? flow.type() : listOf(flow.type()));
      inRules.define(symbol, use -> new Expr.Read(token, use));
      inClaims.define(symbol, use -> new Expr.Read(contents, use));
      if (!range.isNone() && !all.isEmpty()) {
        List<Expr> tests =
            all.stream()
                .map(
                    each -> Exprs.apply(new RangeTest(range), place, member(each, contents, place)))
                .toList();
        ranges.add(new FlowClaim(FlowClaim.Kind.RANGE, Exprs.and(tests, place), null, place));
      }
    }
  }

  private static Expr member(Flow flow, Variable variable, Span place) {
    Family family = flow.declared().family();
    List<Expr> operands = new ArrayList<>(List.of(new Expr.Read(variable, place)));
    for (Value index : family.indices(flow.number())) {
      operands.add(new Expr.Constant(index, family.axes().get(operands.size() - 1).type(), place));
    }
    return family.isIndexed()
        ? Exprs.apply(new FamilyMember(family), place, operands)
        : operands.get(0);
  }

  private static Variable variable(DeclaredFlow flow, Type ofOne) {
    Type type = ofOne;
    for (int i = 0; i < flow.family().axes().size(); i++) {
      type = listOf(type);
    }
    return new Variable(flow.name(), type, flow.slot(), flow.place());
  }

  /** Gives a member what it starts with. */
  private UnaryOperator<Flow> filling(@Nullable Expression node, Type type, Scope scope) {
    if (node == null) {
      return UnaryOperator.identity();
    }
    List<Expr> start = List.of(scope.check(node, type));
    return flow -> {
      boolean isStore = flow.declared().isStore();
      return families
          .evaluate(
              start,
              flow.declared().family().indices(flow.number()),
              node,
              isStore ? "this value will not do" : "these tokens will not do",
              value -> flow.holding(isStore ? value : ((ListValue) value.get(0)).elements()))
          .orElse(flow);
    };
  }

  /** Gives the end of a member of {@code flows}, by its number. */
  private IntFunction<Flow.End> end(Name name, List<Expression> nodes, Family flows, Scope scope) {
    Family end = ends.resolve(name);
    if (end == null) {
      nodes.forEach(scope::infer);
      return number -> NOWHERE;
    }
    List<Expr> indices = FamilyLowering.indices(end, name, nodes, false, scope);
    Function<List<Value>, Flow.End> selected =
        values ->
            end.first() < 0
                ? Flow.End.terminator(end.name())
                : new Flow.End(end.name(values), end.number(values), end.size(values.size()));
    return number ->
        indices.isEmpty()
            ? selected.apply(List.of())
            : families
                .evaluate(
                    indices,
                    flows.indices(number),
                    name,
                    "`" + flows.name(number) + "` has no such end",
                    selected)
                .orElse(NOWHERE);
  }

  private int capacity(FlowDeclaration node) {
    Expression written = node.getCapacity();
    if (written == null
        || !(context.scope().constant(written, Type.Basic.INTEGER) instanceof Num most)) {
      return DeclaredFlow.UNBOUNDED;
    }
    if (node.isPersistent() || most.signum() <= 0) {
      context.error(
          Code.TYPE_MISMATCH,
          written,
          node.isPersistent()
              ? "a persistent flow has no capacity, since writing replaces its token"
              : "a capacity is at least 1, but this is " + most);
    }
    return most.signum() > 0 && most.compare(Num.of(DeclaredFlow.UNBOUNDED)) < 0
        ? (int) most.longValue()
        : DeclaredFlow.UNBOUNDED;
  }

  /** A type that is in error stays so, and causes no further findings. */
  private static Type listOf(Type element) {
    return element == Type.Basic.NOTHING ? element : new Type.ListOf(element);
  }
}
