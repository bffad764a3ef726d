package org.ruleproof.language.lowering;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.operators.FieldSelection;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Names that stand as values, literals of enumerations, and the fields of records. */
final class NameLowering {
  private final Scope scope;
  private final BlockContext context;

  NameLowering(Scope scope) {
    this.scope = scope;
    this.context = scope.context();
  }

  /** A declared value hides a literal, unless only the literal has the type that is wanted. */
  Expr name(Name node, @Nullable Type hint) {
    String name = context.name(node);
    Scope.Entry value = scope.find(name);
    List<TypeLowering.Literal> literals = context.types().literals(name);
    TypeLowering.Literal wanted = context.types().literal(hint, name);
    Map<Type, TypeLowering.Literal> ofCallees = context.packageCalls().literals(name);
    if (wanted == null && hint != null) {
      wanted = ofCallees.get(hint);
    }
    if (literals.isEmpty() && ofCallees.size() == 1) {
      literals = List.copyOf(ofCallees.values());
    }
    if (wanted != null && (value == null || !Objects.equals(hint, value.symbol().type()))) {
      return literal(node, wanted, context.span(node));
    }
    if (value != null) {
      context.use(node, value.symbol());
      return value.meaning().at(context.span(node));
    }
    if (literals.size() == 1) {
      return literal(node, literals.get(0), context.span(node));
    }
    if (!literals.isEmpty()) {
      ambiguous(node, literals);
    } else {
      unknown(node, hint);
    }
    return Untyped.error(context.span(node), List.of());
  }

  Expr field(FieldAccess node) {
    if (node.getTarget() instanceof Invocation call && PackageCallLowering.takes(call, scope)) {
      return new PackageCallLowering(call, scope).lower(node);
    }
    Span place = context.span(node);
    if (node.getTarget() instanceof Name qualifier) {
      Symbol type = context.types().symbol(context.name(qualifier));
      if (type != null
          && type.type() instanceof Type.Enumeration enumeration
          && !isRecord(scope.symbol(type.name()))) {
        context.use(qualifier, type);
        return qualifiedLiteral(node.getField(), enumeration, place);
      }
    }
    Expr target = scope.infer(node.getTarget());
    Expr special = scope.dialect().field(target, node);
    if (special != null) {
      return special;
    }
    String field = context.name(node.getField());
    if (target.type() instanceof Type.RecordOf record) {
      Type type = record.fields().get(field);
      if (type != null) {
        context.types().noteField(node.getField(), node.getField(), type);
        return Exprs.apply(new FieldSelection(field), place, target);
      }
      context.unknown(node.getField(), "field", () -> fieldsOf(record));
    } else if (target.type() != Type.Basic.NOTHING) {
      context.error(
          Code.TYPE_MISMATCH,
          node,
          "%s is %s, and only a record has fields%s"
              .formatted(
                  TypeWording.quote(target.place()),
                  TypeWording.a(target.type()),
                  hintForEach(target, field)));
    }
    return Untyped.error(place, List.of(target));
  }

  static List<Symbol> fieldsOf(Type.RecordOf record) {
    return record.fields().entrySet().stream()
        .map(field -> Symbol.builtIn(SymbolKind.FIELD, field.getKey(), "").typed(field.getValue()))
        .toList();
  }

  private static boolean isRecord(@Nullable Symbol value) {
    return value != null && value.type() instanceof Type.RecordOf;
  }

  private Expr qualifiedLiteral(Name node, Type.Enumeration type, Span place) {
    TypeLowering.Literal literal = context.types().literal(type, context.name(node));
    if (literal != null) {
      return literal(node, literal, place);
    }
    context.unknown(
        node,
        "literal",
        () ->
            context.types().literalSymbols().stream().filter(s -> type.equals(s.type())).toList());
    return Untyped.error(place, List.of());
  }

  private Expr literal(Name node, TypeLowering.Literal literal, Span place) {
    context.use(node, literal.symbol());
    return new Expr.Constant(literal.value(), literal.value().type(), place);
  }

  private void ambiguous(Name node, List<TypeLowering.Literal> literals) {
    String name = context.name(node);
    List<String> choices =
        literals.stream()
            .limit(5)
            .map(each -> "`" + each.value().type() + "." + name + "`")
            .toList();
    context.error(
        Code.AMBIGUOUS_NAME,
        node,
        "`%s` is in several enumerations; write %s"
            .formatted(name, TypeWording.series(choices, "or")));
  }

  private void unknown(Name node, @Nullable Type hint) {
    List<Callee> callees = scope.callees(context.name(node));
    if (!callees.isEmpty()) {
      Symbol callee = callees.get(0).symbol();
      context.use(node, callee);
      context.error(
          Code.TYPE_MISMATCH,
          node,
          "`%s` is %s; call it, as in `%s(%s)`"
              .formatted(
                  callee.name(), callee.kind().withArticle(), callee.name(), callee.parameters()));
      return;
    }
    context.reportUnknown(node, "", scope::values);
    context.offer(
        node,
        () ->
            Stream.of(
                    scope.values().stream(),
                    scope.callables().stream(),
                    context.packageCalls().offered(node))
                .flatMap(symbols -> symbols)
                .distinct()
                .toList(),
        hint);
  }

  private static String hintForEach(Expr target, String field) {
    return target.type() instanceof Type.Container whole
            && whole.element() instanceof Type.RecordOf each
            && each.fields().containsKey(field)
        ? "; for that of each element, write `[x.%s for x in %s]`"
            .formatted(Spelling.name(field), target.place().text())
        : "";
  }
}
