package org.ruleproof.language.lowering.associons;

import static org.ruleproof.core.values.Type.Basic.DATE;
import static org.ruleproof.core.values.Type.Basic.DECIMAL;
import static org.ruleproof.core.values.Type.Basic.INTEGER;
import static org.ruleproof.core.values.Type.Basic.TEXT;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Builtins;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.Chain;
import org.ruleproof.language.rules.ChainLink;
import org.ruleproof.language.rules.Comparison;
import org.ruleproof.language.rules.Conditional;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Minus;
import org.ruleproof.language.rules.Parenthesized;

/**
 * Gives an unknown in an expression its type: that of its column if this is known, else the one
 * that its place calls for. A run checks each value against it.
 *
 * @param known the type of a constant or of an unknown's column; for any other node {@link
 *     Computed#ANY}
 */
record OperandTypes(BlockContext context, Function<Expression, Type> known) {
  private static final List<Type> CANDIDATES = List.of(DECIMAL, INTEGER, TEXT, DATE);
  private static final int MOST_ARGUMENTS = 3;

  Type of(Expression unknown) {
    Type column = known.apply(unknown);
    Type needed = needed(unknown);
    return column == Computed.ANY || (column == DECIMAL && needed == INTEGER) ? needed : column;
  }

  private Type needed(EObject node) {
    EObject parent = node.eContainer();
    if (parent instanceof Parenthesized
        || parent instanceof Minus
        || parent instanceof Conditional) {
      return needed(parent);
    } else if (parent instanceof ChainLink link) {
      return inChain((Chain) link.eContainer());
    } else if (parent instanceof Chain chain) {
      return inChain(chain);
    } else if (parent instanceof Invocation call) {
      return inCall(call, call.getArguments().indexOf(node));
    } else if (parent instanceof Comparison comparison) {
      Type other =
          kind(node == comparison.getLeft() ? comparison.getRight() : comparison.getLeft());
      return other == Computed.ANY ? DECIMAL : other;
    }
    return DECIMAL;
  }

  private Type inChain(Chain chain) {
    List<String> operators = chain.getLinks().stream().map(ChainLink::getOperator).toList();
    if (operators.contains("++")) {
      return TEXT;
    }
    boolean days =
        Stream.concat(
                Stream.of(chain.getFirst()), chain.getLinks().stream().map(ChainLink::getOperand))
            .anyMatch(operand -> kind(operand) == DATE);
    boolean whole = operators.contains("div") || operators.contains("mod");
    return days || whole || (!operators.contains("/") && needed(chain) == INTEGER)
        ? INTEGER
        : DECIMAL;
  }

  /** The block's own functions ask for their types themselves, as their calls are lowered. */
  private Type inCall(Invocation call, int index) {
    String name = context.name(call.getFunction());
    int count = call.getArguments().size();
    Operator operator = context.scope().hasCallee(name) ? null : Builtins.named(name).orElse(null);
    if (operator == null || count > MOST_ARGUMENTS) {
      return name.equals("date") ? INTEGER : DECIMAL;
    }
    Type result = needed(call);
    if (operator.resultType(Collections.nCopies(count, DECIMAL)) == DECIMAL
        && operator.resultType(Collections.nCopies(count, result)) == result) {
      return result;
    }
    return CANDIDATES.stream()
        .filter(type -> takes(operator, List.of(), count, index, type))
        .findFirst()
        .orElse(DECIMAL);
  }

  /**
   * Whether the operator takes some arguments that start with these, and have a type at an index.
   */
  private static boolean takes(
      Operator operator, List<Type> first, int count, int index, Type type) {
    if (first.size() == count) {
      return operator.resultType(first) != null;
    }
    return (first.size() == index ? Stream.of(type) : CANDIDATES.stream())
        .map(next -> Stream.concat(first.stream(), Stream.of(next)).toList())
        .anyMatch(longer -> takes(operator, longer, count, index, type));
  }

  private Type kind(Expression node) {
    return node instanceof Invocation call && context.name(call.getFunction()).equals("date")
        ? DATE
        : known.apply(node);
  }
}
