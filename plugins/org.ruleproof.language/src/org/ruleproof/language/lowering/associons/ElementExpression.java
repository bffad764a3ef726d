package org.ruleproof.language.lowering.associons;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Conversion;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Dialect;
import org.ruleproof.language.lowering.OperatorLowering;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.Untyped;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.SetLiteral;
import org.ruleproof.language.syntax.Lexemes;

/**
 * Lowers one expression of a statement. As in a tuple, a name that nothing binds is a text, and any
 * two elements can be tested for equality.
 */
final class ElementExpression implements Dialect {
  private static final Set<String> UNTYPED_TESTS = Set.of("=", "!=", "in");
  private static final Set<String> CONVERSIONS =
      Set.of("text", "integer", "decimal", "date", "boolean");

  private final ElementLowering elements;
  private final BlockContext context;
  private final OperandTypes types;
  private final Scope outermost;
  private final List<Unknown> operands = new ArrayList<>();

  ElementExpression(ElementLowering elements) {
    this.elements = elements;
    this.context = elements.context;
    this.types = new OperandTypes(context, node -> elements.kind(elements.plain(node)));
    this.outermost = context.scope().child(this);
  }

  Element element(Expression node) {
    Expr value = named(outermost.infer(node));
    if (!ColumnTypes.isSimple(value.type())) {
      String message = "an element is a number, a date or a text, and this has the type ";
      return finish(refuse(node, message + value.type()));
    }
    return finish(value);
  }

  Element number(Expression node) {
    return finish(outermost.check(node, Basic.DECIMAL));
  }

  Element condition(Expression node) {
    return finish(outermost.condition(node));
  }

  Element membership(Expression element, Expression whole, Span place) {
    return finish(test(Membership.IN, element, whole, outermost, place));
  }

  @Override
  public @Nullable Expr intercept(Expression node, Scope scope) {
    Span place = context.span(node);
    if (node instanceof Comparison test
        && !(test.getRight() instanceof Interval)
        && UNTYPED_TESTS.contains(Lexemes.operator(test.getOperator()))) {
      Operator operator = OperatorLowering.binary(test.getOperator());
      return test(operator, test.getLeft(), test.getRight(), scope, place);
    }
    if (elements.aggregation(node).isPresent() && !isOfMany((Invocation) node, scope)) {
      return refuse(
          node,
          "an aggregate is a whole element of a right side; give it a relation of its own, and"
              + " use that in a later statement");
    }
    Element plain = isBound(node, scope) ? null : elements.plain(node);
    if (plain instanceof Element.Constant constant) {
      if (node instanceof Name name) {
        scope.offerAll(name, null);
      }
      return constant.value() instanceof Num number
          ? Exprs.number(number, place)
          : Exprs.text(constant.value().display(), place);
    } else if (plain instanceof Unknown) {
      return isConverted(node) ? asText(read(node, Computed.ANY)) : read(node, types.of(node));
    }
    return plain == null ? null : refuse(node, "`?` has no value; name it, as in `?amount`");
  }

  /** What a function of the block, an index or a range asks for is checked as it runs. */
  @Override
  public @Nullable Expr convert(Expr value, Type expected) {
    if (value instanceof Expr.Read read && ColumnTypes.isSimple(expected)) {
      boolean byName = expected == Basic.BOOLEAN || expected instanceof Type.Enumeration;
      Expr retyped = variable(read.variable().slot(), byName ? Basic.TEXT : expected);
      return byName ? Exprs.apply(new Conversion(expected), value.place(), retyped) : retyped;
    }
    boolean converts =
        expected == Basic.INTEGER
            ? value.type() == Basic.DECIMAL && !Exprs.reads(value).isEmpty()
            : expected instanceof Type.Enumeration && value.type() == Basic.TEXT;
    return converts ? Exprs.apply(new Conversion(expected), value.place(), asText(value)) : null;
  }

  private Expr test(Operator operator, Expression left, Expression right, Scope scope, Span place) {
    List<Expr> sides = List.of(side(left, scope), side(right, scope));
    Type whole = sides.get(1).type();
    if (Exprs.types(sides).contains(Basic.NOTHING)) {
      return Untyped.error(place, sides);
    }
    return operator == Membership.IN && !(whole instanceof Type.Container)
        ? refuse(right, "`in` needs a range, a set or a list")
        : new Expr.Apply(operator, sides, Basic.BOOLEAN, place);
  }

  private Expr side(Expression node, Scope scope) {
    return !isBound(node, scope) && elements.plain(node) instanceof Unknown
        ? read(node, Computed.ANY)
        : named(scope.infer(node));
  }

  private boolean isBound(Expression node, Scope scope) {
    return node instanceof Name name && scope.symbol(context.name(name)) != null;
  }

  /** Whether it is the built-in function of that name, on a list or set. */
  private boolean isOfMany(Invocation call, Scope scope) {
    Expression argument = call.getArguments().get(0);
    return argument instanceof Bracketed
        || argument instanceof SetLiteral
        || isBound(argument, scope);
  }

  private boolean isConverted(Expression node) {
    return node.eContainer() instanceof Invocation call
        && call.getArguments().size() == 1
        && CONVERSIONS.contains(context.name(call.getFunction()))
        && !context.scope().hasCallee(context.name(call.getFunction()));
  }

  private Expr read(Expression unknown, Type type) {
    operands.add((Unknown) elements.element(unknown));
    return variable(operands.size() - 1, type);
  }

  private Expr variable(int slot, Type type) {
    Unknown unknown = operands.get(slot);
    return new Expr.Read(
        new Variable(unknown.name(), type, slot, unknown.place()), unknown.place());
  }

  /** A truth value or a literal is an element by its name. */
  private static Expr named(Expr value) {
    return value.type() == Basic.BOOLEAN || value.type() instanceof Type.Enumeration
        ? asText(value)
        : value;
  }

  private static Expr asText(Expr value) {
    return Exprs.apply(new Conversion(Basic.TEXT), value.place(), value);
  }

  private Expr refuse(Expression node, String message) {
    context.error(Code.TYPE_MISMATCH, node, message);
    return Untyped.error(context.span(node), List.of());
  }

  private Element finish(Expr value) {
    if (!operands.isEmpty()) {
      return new Computed(value, operands, value.place());
    }
    Value constant = outermost.constants().valueOf(value);
    return new Element.Constant(constant != null ? constant : Num.ZERO, value.place());
  }
}
