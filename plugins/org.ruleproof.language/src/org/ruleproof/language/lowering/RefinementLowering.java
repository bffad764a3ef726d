package org.ruleproof.language.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.RangeCheck;
import org.ruleproof.core.expr.operators.RangeTest;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.NamedType;
import org.ruleproof.language.rules.RecordType;
import org.ruleproof.language.rules.TypeExpression;

/**
 * The ranges that types are written with. Their ends are expressions, so they are lowered later
 * than the types are: when something needs them, or else at the end of the block.
 */
public final class RefinementLowering {
  private final BlockContext context;
  private final Map<TypeExpression, Type> met = new LinkedHashMap<>();
  private final Map<TypeExpression, Refinement> lowered = new HashMap<>();

  RefinementLowering(BlockContext context) {
    this.context = context;
  }

  void note(TypeExpression node, Type type) {
    met.putIfAbsent(node, type);
  }

  /** For a type that has been lowered. */
  public Refinement of(TypeExpression node) {
    // The entry also ends the search in a type that is defined by itself.
    Refinement known = lowered.putIfAbsent(node, Refinement.NONE);
    if (known == null) {
      known = lower(node, met.getOrDefault(node, Type.Basic.NOTHING));
      lowered.put(node, known);
    }
    return known;
  }

  /** A value that is computed for something of this name and type, and must lie in its ranges. */
  public Expr checked(Expr value, String name, TypeExpression declared) {
    return new RangeCheck(name, of(declared), Fault.Reason.DECLARED_RANGE).around(value);
  }

  /** The condition that a variable lies in the ranges; nothing if there are none. */
  public static Optional<Expr> test(Variable variable, Refinement refinement, Span place) {
    return refinement.isNone()
        ? Optional.empty()
        : Optional.of(
            Exprs.apply(new RangeTest(refinement), place, new Expr.Read(variable, place)));
  }

  /** Reports what is wrong with the ranges that nothing has needed. */
  public void finish() {
    List.copyOf(met.keySet()).forEach(this::of);
  }

  private Refinement lower(TypeExpression node, Type type) {
    if (type == Type.Basic.NOTHING) {
      return Refinement.NONE;
    }
    Refinement parts = ofParts(node);
    Interval written = node.getRange();
    if (written == null) {
      return parts;
    }
    boolean sized = type instanceof Type.Container || type == Type.Basic.TEXT;
    if (!sized && !type.isNumber() && type != Type.Basic.DATE) {
      String message =
          "only a number, a date, or the size of a list, set or text can have a range, and this is "
              + TypeWording.a(type);
      context.error(Code.TYPE_MISMATCH, written, message);
      return parts;
    }
    Range range = context.scope().range(written, sized ? Type.Basic.INTEGER : type);
    return range == null ? parts : parts.narrowed(range, type);
  }

  private Refinement ofParts(TypeExpression node) {
    if (node instanceof RecordType record) {
      Map<String, Refinement> fields = new LinkedHashMap<>();
      record
          .getFields()
          .forEach(field -> fields.put(context.name(field.getName()), of(field.getType())));
      return new Refinement(null, null, null, fields);
    } else if (!(node instanceof NamedType named)) {
      return Refinement.NONE;
    } else if (named.getElement() != null) {
      return new Refinement(null, null, of(named.getElement()), Map.of());
    } else {
      return named(context.name(named.getName()));
    }
  }

  Refinement named(String type) {
    TypeExpression definition = context.types().definition(type);
    return definition == null ? Refinement.NONE : of(definition);
  }
}
