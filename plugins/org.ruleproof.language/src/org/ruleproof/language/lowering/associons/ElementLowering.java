package org.ruleproof.language.lowering.associons;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Aggregation;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Element.Computed;
import org.ruleproof.core.associons.Element.Unknown;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.numerals.Numerals;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.BuiltInSymbols;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NamedUnknown;
import org.ruleproof.language.rules.NumberLiteral;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.Wildcard;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers the elements of one statement. The first mention of an unknown declares it. */
final class ElementLowering {
  final BlockContext context;

  private final Namespace<Symbol> numbered;
  private final Namespace<Symbol> named;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Type> kinds = new HashMap<>();

  ElementLowering(BlockContext context) {
    this.context = context;
    this.numbered = new Namespace<>(context, "unknown");
    this.named = new Namespace<>(context, "unknown");
  }

  Element element(Expression node) {
    Element plain = plain(node);
    if (plain instanceof Unknown) {
      (node instanceof Name ? numbered : named)
          .resolveOrDefine(
              node instanceof NamedUnknown unknown ? unknown.getName() : (Name) node,
              SymbolKind.UNKNOWN,
              symbol -> symbol);
    }
    return plain != null ? plain : new ElementExpression(this).element(node);
  }

  /** An element of a right side, after the first. */
  Element elementOrAggregate(Expression node) {
    Optional<Aggregation> function = aggregation(node);
    if (function.isEmpty()) {
      if (node instanceof Name name && plain(node) instanceof Element.Constant) {
        context.offer(name, () -> List.copyOf(BuiltInSymbols.AGGREGATES.values()), null);
      }
      return element(node);
    }
    Name word = ((Invocation) node).getFunction();
    context.use(word, Objects.requireNonNull(BuiltInSymbols.AGGREGATES.get(context.name(word))));
    Expression argument = ((Invocation) node).getArguments().get(0);
    Element operand =
        function.get() == Aggregation.SUM && !(argument instanceof Wildcard)
            ? new ElementExpression(this).number(argument)
            : element(argument);
    return new Element.Aggregated(function.get(), operand, context.span(node));
  }

  /** The aggregate that a node is written like, unless a function of the block has its name. */
  Optional<Aggregation> aggregation(Expression node) {
    return node instanceof Invocation call && call.getArguments().size() == 1
        ? Aggregation.named(context.name(call.getFunction()))
            .filter(each -> !context.scope().hasCallee(each.toString()))
        : Optional.empty();
  }

  /** The constant, unknown or wildcard that a node is, if it is one. It notes no use. */
  @Nullable Element plain(Expression node) {
    Span place = context.span(node);
    if (node instanceof NamedUnknown unknown) {
      String name = context.name(unknown.getName());
      int number = numbers.computeIfAbsent(name, key -> Unknown.NAMED + numbers.size());
      return new Unknown(false, number, "?" + name, place);
    } else if (node instanceof Name name) {
      // As written, so that backticks make `x0` a constant.
      Optional<Unknown> unknown = Unknown.named(place.text(), place);
      return unknown.isPresent() ? unknown.get() : text(context.name(name), place);
    } else if (node instanceof TextLiteral literal) {
      return text(context.text(literal), place);
    } else if (node instanceof NumberLiteral literal) {
      return new Element.Constant(number(literal.getText()), place);
    }
    return node instanceof Wildcard ? new Element.Wildcard(place) : null;
  }

  /** Notes what an unknown holds, as one of the kinds of {@link ColumnTypes}. */
  void note(@Nullable Element element, Type kind) {
    if (element instanceof Unknown unknown && kind != Computed.ANY) {
      kinds.putIfAbsent(unknown.number(), kind);
    }
  }

  Type kind(@Nullable Element element) {
    if (element instanceof Unknown unknown) {
      return kinds.getOrDefault(unknown.number(), Computed.ANY);
    } else if (element instanceof Element.Constant constant) {
      return ColumnTypes.kind(constant.value());
    } else if (element instanceof Element.Aggregated whole) {
      return whole.function().selects() ? kind(whole.operand()) : Type.Basic.DECIMAL;
    }
    return element instanceof Computed computed
        ? ColumnTypes.kind(computed.expression().type())
        : Computed.ANY;
  }

  private Num number(String written) {
    String digits = written.replaceAll("(?s)/\\*.*?\\*/|//.*?\\R|[\\s\\h_%]", "");
    context.budget().require(Limit.DIGITS, digits.length());
    return Num.of(Numerals.read(digits).movePointLeft(written.endsWith("%") ? 2 : 0));
  }

  /** Accents are composed, as in cells of data. */
  private static Element text(String text, Span place) {
    return new Element.Constant(
        new Value.Text(Normalizer.normalize(text, Normalizer.Form.NFC)), place);
  }
}
