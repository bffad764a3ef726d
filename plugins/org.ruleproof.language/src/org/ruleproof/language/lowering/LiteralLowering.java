package org.ruleproof.language.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.MakeRecord;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.ReplaceFields;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.io.numerals.Numerals;
import org.ruleproof.language.rules.BooleanLiteral;
import org.ruleproof.language.rules.Bracketed;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldValue;
import org.ruleproof.language.rules.NumberLiteral;
import org.ruleproof.language.rules.RecordLiteral;
import org.ruleproof.language.rules.RecordUpdate;
import org.ruleproof.language.rules.SetLiteral;
import org.ruleproof.language.rules.TextLiteral;

/** Numbers, texts, truth values, and lists, sets and records written out. */
final class LiteralLowering {
  private final Scope scope;
  private final BlockContext context;

  LiteralLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  Expr literal(Expression node, @Nullable Type hint) {
    Span place = context.span(node);
    if (node instanceof NumberLiteral number) {
      return number(number.getText(), place);
    } else if (node instanceof TextLiteral text) {
      return Exprs.text(context.text(text), place);
    } else if (node instanceof BooleanLiteral truth) {
      return Exprs.truth(truth.isValue(), place);
    } else if (node instanceof Bracketed list) {
      return list.getElements().isEmpty() && hint instanceof Type.ListOf
          ? new Expr.Constant(ListValue.EMPTY, hint, place)
          : container(Sequence.LIST, list.getElements(), hint, place);
    } else if (node instanceof SetLiteral set) {
      return set.getElements().isEmpty() && hint instanceof Type.SetOf
          ? new Expr.Constant(SetValue.EMPTY, hint, place)
          : container(Membership.SET, set.getElements(), hint, place);
    }
    return record((RecordLiteral) node, hint, place);
  }

  /** A point or a percent sign makes a decimal, even of a whole number. */
  private Expr number(String written, Span place) {
    String digits = written.replace("_", "").replace("%", "");
    context.budget().require(Limit.DIGITS, digits.length());
    boolean percent = written.endsWith("%");
    Type type = percent || digits.contains(".") ? Type.Basic.DECIMAL : Type.Basic.INTEGER;
    BigDecimal number = Numerals.read(digits);
    return new Expr.Constant(Num.of(percent ? number.movePointLeft(2) : number), type, place);
  }

  private Expr container(Operator maker, List<Expression> nodes, @Nullable Type hint, Span place) {
    TypeUnifier elements =
        new TypeUnifier(scope, hint instanceof Type.Container whole ? whole.element() : null);
    List<Expr> parts = nodes.stream().map(node -> elements.lower(node, "elements")).toList();
    Expr untyped = Untyped.spread(parts, place);
    return untyped != null ? untyped : Exprs.apply(maker, place, parts);
  }

  /** A field keeps its type, or widens as the branches of an {@code if} do. */
  Expr update(RecordUpdate node) {
    Expr target = scope.infer(node.getTarget());
    Span place = context.span(node);
    List<Expr> parts = new ArrayList<>(List.of(target));
    if (!(target.type() instanceof Type.RecordOf record)) {
      if (target.type() != Type.Basic.NOTHING) {
        context.error(
            Code.TYPE_MISMATCH,
            node.getTarget(),
            "%s is %s, and only a record has fields"
                .formatted(TypeWording.quote(target.place()), TypeWording.a(target.type())));
      }
      node.getFields().forEach(field -> parts.add(scope.infer(field.getValue())));
      return Untyped.error(place, parts);
    }
    List<String> names = new ArrayList<>();
    for (FieldValue field : node.getFields()) {
      if (names.contains(context.name(field.getName()))) {
        context.types().repeated(field.getName(), "record");
      }
      names.add(context.name(field.getName()));
      parts.add(replacement(field, record));
    }
    return new OperatorLowering(scope).apply(new ReplaceFields(names), parts, place);
  }

  private Expr replacement(FieldValue field, Type.RecordOf record) {
    Type old = record.fields().get(context.name(field.getName()));
    Expr value = scope.lower(field.getValue(), old);
    if (old == null) {
      context.unknown(field.getName(), "field", () -> NameLowering.fieldsOf(record));
      return Untyped.error(value.place(), List.of(value));
    }
    context.types().noteField(field.getName(), field, old);
    return old.join(value.type()) != null ? value : scope.fit(field.getValue(), value, old);
  }

  private Expr record(RecordLiteral node, @Nullable Type hint, Span place) {
    Map<String, Type> wanted = hint instanceof Type.RecordOf record ? record.fields() : Map.of();
    Map<String, Expr> fields = new LinkedHashMap<>();
    for (FieldValue field : node.getFields()) {
      String name = context.name(field.getName());
      Expr value = scope.lower(field.getValue(), wanted.get(name));
      context.types().noteField(field.getName(), field, value.type());
      if (hint instanceof Type.RecordOf record && !wanted.containsKey(name)) {
        context.offer(field.getName(), () -> NameLowering.fieldsOf(record), null);
      }
      if (fields.putIfAbsent(name, value) != null) {
        context.types().repeated(field.getName(), "record");
      }
    }
    List<Expr> parts = List.copyOf(fields.values());
    Expr untyped = Untyped.spread(parts, place);
    return untyped != null
        ? untyped
        : Exprs.apply(new MakeRecord(List.copyOf(fields.keySet())), place, parts);
  }
}
