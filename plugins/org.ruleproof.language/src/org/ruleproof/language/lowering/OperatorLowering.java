package org.ruleproof.language.lowering;

import static org.ruleproof.core.expr.operators.Comparison.AT_LEAST;
import static org.ruleproof.core.expr.operators.Comparison.AT_MOST;
import static org.ruleproof.core.expr.operators.Comparison.EQUAL;
import static org.ruleproof.core.expr.operators.Comparison.GREATER;
import static org.ruleproof.core.expr.operators.Comparison.LESS;
import static org.ruleproof.core.expr.operators.Comparison.NOT_EQUAL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Chain;
import org.ruleproof.language.rules.ChainLink;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Indexing;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.Minus;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RecordLiteral;
import org.ruleproof.language.rules.SetLiteral;
import org.ruleproof.language.syntax.Lexemes;

/** Arithmetic, comparisons and the other operators, each typed by its own rule. */
public final class OperatorLowering {
  private final Scope scope;
  private final BlockContext context;

  OperatorLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  /** The operator that stands between two operands, in either spelling. */
  public static Operator binary(String written) {
    return switch (Lexemes.operator(written)) {
      case "+" -> Arithmetic.ADD;
      case "-" -> Arithmetic.SUBTRACT;
      case "*" -> Arithmetic.MULTIPLY;
      case "/" -> Arithmetic.DIVIDE;
      case "div" -> Arithmetic.DIV;
      case "mod" -> Arithmetic.MOD;
      case "++" -> Sequence.CONCAT;
      case "union" -> Membership.UNION;
      case "intersect" -> Membership.INTERSECT;
      case "except" -> Membership.EXCEPT;
      case "in" -> Membership.IN;
      case "subset" -> Membership.SUBSET;
      case "=" -> EQUAL;
      case "!=" -> NOT_EQUAL;
      case "<" -> LESS;
      case "<=" -> AT_MOST;
      case ">" -> GREATER;
      case ">=" -> AT_LEAST;
      default -> throw new IllegalArgumentException(written);
    };
  }

  Expr comparison(Comparison node) {
    if (node.getRight() instanceof Interval range) {
      return new RangeLowering(scope).test(node.getLeft(), range, context.span(node));
    }
    Operator operator = binary(node.getOperator());
    boolean member = operator == Membership.IN;
    Expr left;
    Expr right;
    if (mayNeedHint(node.getLeft()) && !mayNeedHint(node.getRight())) {
      right = scope.infer(node.getRight());
      Type hint = member && right.type() instanceof Type.Container c ? c.element() : right.type();
      left = scope.lower(node.getLeft(), hint);
    } else {
      left = scope.infer(node.getLeft());
      right = scope.lower(node.getRight(), member ? new Type.SetOf(left.type()) : left.type());
    }
    return scope.dialect().truth(apply(operator, List.of(left, right), context.span(node)));
  }

  /** Whether the other side of a comparison may have to say which enumeration is meant. */
  private boolean mayNeedHint(Expression node) {
    if (node instanceof Name name) {
      String text = context.name(name);
      return !context.types().literals(text).isEmpty() || scope.find(text) == null;
    }
    return node instanceof SetLiteral || node instanceof Bracketed || node instanceof RecordLiteral;
  }

  Expr minus(Minus node) {
    Expr operand = scope.infer(node.getOperand());
    Span place = context.span(node);
    return operand instanceof Expr.Constant constant && constant.value() instanceof Num number
        ? new Expr.Constant(number.negate(), constant.type(), place)
        : apply(Arithmetic.NEGATE, List.of(operand), place);
  }

  Expr index(Indexing node) {
    Expr list = scope.infer(node.getTarget());
    Expr index = scope.check(node.getIndex(), Type.Basic.INTEGER);
    return apply(Sequence.INDEX, List.of(list, index), context.span(node));
  }

  /** An infix call ends the run of operators before it, which becomes its first argument. */
  Expr chain(Chain node, @Nullable Type hint) {
    Run run = new Run(scope.lower(node.getFirst(), firstHint(node, hint)));
    Span start = context.span(node.getFirst());
    int calls = 0;
    for (ChainLink link : node.getLinks()) {
      Span soFar = start.through(context.span(link));
      if (link.getFunction() == null) {
        run.add(link, soFar);
      } else {
        context.budget().require(Limit.NESTING, ++calls);
        run = new Run(new CallLowering(scope).infix(run.result(), link, soFar));
      }
    }
    return run.result();
  }

  private @Nullable Type firstHint(Chain node, @Nullable Type hint) {
    Name function = node.getLinks().get(0).getFunction();
    if (function == null) {
      return hint instanceof Type.Container || (hint != null && hint.isNumber()) ? hint : null;
    }
    List<Callee> callees = scope.callees(context.name(function));
    return callees.size() == 1
        ? callees.get(0).parameters().stream().findFirst().orElse(null)
        : null;
  }

  /** Operators applied from the left. */
  private final class Run {
    private final List<Expr> operands = new ArrayList<>();
    private final List<Expr.Link> links = new ArrayList<>();
    private Type type;
    private Span place;

    Run(Expr first) {
      operands.add(first);
      type = first.type();
      place = first.place();
    }

    void add(ChainLink link, Span soFar) {
      Operator operator = binary(link.getOperator());
      Expr operand = scope.lower(link.getOperand(), type == Type.Basic.DATE ? null : type);
      operands.add(operand);
      place = soFar;
      List<Type> types = List.of(type, operand.type());
      type =
          types.contains(Type.Basic.NOTHING)
              ? Type.Basic.NOTHING
              : resultType(operator, types, soFar);
      links.add(new Expr.Link(operator, operand, type, soFar));
    }

    Expr result() {
      if (links.isEmpty()) {
        return operands.get(0);
      }
      return type == Type.Basic.NOTHING
          ? Untyped.error(place, operands)
          : new Expr.Chain(operands.get(0), links, place);
    }
  }

  /** Applies the operator, or reports what it needs. */
  Expr apply(Operator operator, List<Expr> operands, Span place) {
    Expr spread = Untyped.spread(operands, place);
    if (spread != null) {
      return spread;
    }
    List<Type> types = Exprs.types(operands);
    Type type = operator.resultType(types);
    if (type == null) {
      mismatch(operator, types, place);
      return Untyped.error(place, operands);
    }
    if (operands.stream().allMatch(Expr.Constant.class::isInstance)) {
      requireRoom(operator, operands, place);
    }
    return new Expr.Apply(operator, operands, type, place);
  }

  /** What is too large as it is written is refused here, where its place is known. */
  private void requireRoom(Operator operator, List<Expr> constants, Span place) {
    try {
      operator.requireRoom(
          constants.stream().map(each -> ((Expr.Constant) each).value()).toArray(Value[]::new),
          context.budget());
    } catch (LimitExceeded exceeded) {
      context.report(Finding.limit(place, exceeded));
    }
  }

  private Type resultType(Operator operator, List<Type> operands, Span place) {
    Type type = operator.resultType(operands);
    if (type == null) {
      mismatch(operator, operands, place);
    }
    return type == null ? Type.Basic.NOTHING : type;
  }

  private void mismatch(Operator operator, List<Type> types, Span place) {
    String what = operator == Sequence.INDEX ? "an index" : "`" + operator.symbol() + "`";
    String message =
        "%s needs %s, but here it gets %s"
            .formatted(what, operator.expects(), TypeWording.all(types));
    if (operator == Arithmetic.ADD && Sequence.CONCAT.resultType(types) != null) {
      message += "; `++` joins texts and lists";
    } else if (operator == Sequence.CONCAT
        && types.contains(Type.Basic.TEXT)
        && types.stream().noneMatch(Type.Container.class::isInstance)) {
      message += "; `text(x)` makes a text of a value `x`";
    } else if (operator.symbol().equals("power") && types.lastIndexOf(Type.Basic.DECIMAL) == 1) {
      message += "; roots are not exact numbers, so the exponent must be whole";
    } else if (types.contains(Type.Basic.DATE) && types.contains(Type.Basic.TEXT)) {
      message += "; a date is written `date(\"2026-01-31\")`";
    }
    context.report(Finding.of(Code.TYPE_MISMATCH, place, "", message));
  }
}
