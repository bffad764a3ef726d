package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/**
 * The names that an expression can see, and the door to lowering it. Values and callees are named
 * apart, so that an input {@code size} leaves {@code size(xs)} alone. Lowering never fails: after
 * reporting an error it gives an expression of type {@code nothing}, which causes no further ones.
 */
public final class Scope {
  /** Builds the expression for one use of a name. */
  @FunctionalInterface
  public interface Meaning {
    Expr at(Span use);
  }

  record Entry(Symbol symbol, Meaning meaning) {}

  private final BlockContext context;
  private final @Nullable Scope outer;
  private final Dialect dialect;
  private final Map<String, Entry> values = new LinkedHashMap<>();
  private final Map<String, List<Callee>> callees;
  private final Constants constants;

  Scope(BlockContext context) {
    this(context, null, Dialect.PLAIN, new LinkedHashMap<>());
  }

  private Scope(
      BlockContext context,
      @Nullable Scope outer,
      Dialect dialect,
      Map<String, List<Callee>> callees) {
    this.context = context;
    this.outer = outer;
    this.dialect = dialect;
    this.callees = callees;
    constants = outer == null ? new Constants(context) : outer.constants;
  }

  /** A scope inside this one, whose names hide those outside. */
  public Scope child() {
    return child(dialect);
  }

  public Scope child(Dialect other) {
    return new Scope(context, this, other, callees);
  }

  /** Adds a value, or reports {@code duplicate-name} and returns false. */
  public boolean define(Symbol symbol, Meaning meaning) {
    Entry earlier = values.putIfAbsent(symbol.name(), new Entry(symbol, meaning));
    if (earlier != null) {
      context.duplicate(symbol, earlier.symbol());
    }
    return earlier == null;
  }

  public boolean define(Symbol symbol, Variable variable) {
    return define(symbol.typed(variable.type()), use -> new Expr.Read(variable, use));
  }

  public boolean define(Symbol symbol, Binding binding) {
    return define(symbol.typed(binding.type()), use -> new Expr.Local(binding, use));
  }

  /** Declares a local name and adds it. */
  public Binding bind(SymbolKind kind, Name name, EObject declaration, Type type) {
    Binding binding = new Binding(context.name(name), type);
    define(context.declare(kind, name, declaration), binding);
    return binding;
  }

  /**
   * Adds a callee to the whole block, or reports {@code duplicate-name} and returns false. Only
   * externals that differ in their parameters may share a name.
   */
  public boolean define(Callee callee) {
    List<Callee> overloads =
        callees.computeIfAbsent(callee.symbol().name(), name -> new ArrayList<>());
    for (Callee earlier : overloads) {
      if (earlier.symbol().kind() != SymbolKind.EXTERNAL
          || callee.symbol().kind() != SymbolKind.EXTERNAL
          || earlier.parameters().equals(callee.parameters())) {
        context.duplicate(callee.symbol(), earlier.symbol());
        return false;
      }
    }
    return overloads.add(callee);
  }

  /** Lowers an expression of any type. */
  public Expr infer(Expression node) {
    return lower(node, null);
  }

  /** Lowers an expression, and reports {@code type-mismatch} unless the type accepts it. */
  public Expr check(Expression node, Type expected) {
    return fit(node, lower(node, expected), expected);
  }

  /** Lowers an expression that must be true or false. */
  public Expr condition(Expression node) {
    return dialect.truth(check(node, Type.Basic.BOOLEAN));
  }

  /** Lowers an expression. The hint settles what is open, such as a literal's enumeration. */
  public Expr lower(Expression node, @Nullable Type hint) {
    Expr special = dialect.intercept(node, this);
    Expr value = special != null ? special : new ExpressionLowering(this).lower(node, hint);
    context.types().checkSize(value.type());
    return value;
  }

  /** The value of an expression that must be constant, or null after a report. */
  public @Nullable Value constant(Expression node, Type expected) {
    return constants.valueOf(check(node, expected));
  }

  /** The range of numbers or dates, which has dots; null after a report. */
  public @Nullable Range range(Interval interval, Type type) {
    return constants.range(interval, type, (outer == null ? constants.scope() : this)::constant);
  }

  /** Those of the whole block. */
  public Constants constants() {
    return constants;
  }

  /** The symbol of the value that the name stands for here. Nothing is noted or reported. */
  public @Nullable Symbol symbol(String name) {
    Entry entry = find(name);
    return entry == null ? null : entry.symbol();
  }

  /** Whether the name is a value, a literal or a callee here. */
  public boolean knows(String name) {
    return find(name) != null || hasCallee(name) || !context.types().literals(name).isEmpty();
  }

  /** Lets completion offer all that is in sight in place of a name that resolves to nothing. */
  public void offerAll(Name name, @Nullable Type expected) {
    context.offer(
        name, () -> Stream.concat(values().stream(), callables().stream()).toList(), expected);
  }

  public boolean hasCallee(String name) {
    return !callees(name).isEmpty();
  }

  public BlockContext context() {
    return context;
  }

  /** The value of the node, or an error after a report if the type does not accept it. */
  public Expr fit(Expression node, Expr value, Type expected) {
    if (expected == Type.Basic.NOTHING || expected.accepts(value.type())) {
      return value;
    }
    Expr converted = dialect.convert(value, expected);
    if (converted != null) {
      return converted;
    }
    String hint = expected == Type.Basic.BOOLEAN ? dialect.hintForCondition(node) : "";
    context.error(Code.TYPE_MISMATCH, node, TypeWording.mismatch(value, expected) + hint);
    return Untyped.error(value.place(), List.of(value));
  }

  Dialect dialect() {
    return dialect;
  }

  @Nullable Entry find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Entry entry = scope.values.get(name);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  List<Callee> callees(String name) {
    return callees.getOrDefault(name, List.of());
  }

  /** The values in sight, innermost first, and then the literals. */
  List<Symbol> values() {
    Map<String, Symbol> visible = new LinkedHashMap<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      scope.values.forEach((name, entry) -> visible.putIfAbsent(name, entry.symbol()));
    }
    return Stream.concat(
            dialect.offered(List.copyOf(visible.values())).stream(),
            context.types().literalSymbols().stream())
        .toList();
  }

  /** The block's own callees, then the built-in functions. */
  List<Symbol> callables() {
    return Stream.concat(
            callees.values().stream().flatMap(List::stream).map(Callee::symbol),
            BuiltInSymbols.functions(dialect).stream())
        .toList();
  }
}
