package org.ruleproof.language.lowering.associons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Filter;
import org.ruleproof.core.associons.Filter.Comparison;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FilterTerm;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.LeftTerm;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TupleTerm;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.Lexemes;

/** Lowers the terms and filters of one fact or statement. */
final class StatementLowering {
  final List<TuplePattern> left = new ArrayList<>();
  final List<Filter> filters = new ArrayList<>();

  private final BlockContext context;
  private final Namespace<Symbol> relations;
  private final ColumnTypes columns;
  private final ElementLowering elements;

  StatementLowering(
      List<LeftTerm> terms,
      BlockContext context,
      Namespace<Symbol> relations,
      ColumnTypes columns) {
    this.context = context;
    this.relations = relations;
    this.columns = columns;
    this.elements = new ElementLowering(context);
    BlockContext.only(TupleTerm.class, terms).forEach(this::noteUnknowns);
    for (LeftTerm term : terms) {
      if (term instanceof FilterTerm filter) {
        filter(filter);
      } else if (term instanceof TupleTerm tuple
          && (tuple.isNegated() || !tuple.getElements().isEmpty())) {
        term(tuple, false).ifPresent(left::add);
      }
    }
  }

  Optional<TuplePattern> term(TupleTerm node, boolean right) {
    if (node.getElements().isEmpty()) {
      context.error(Code.SYNTAX, node, "`()` can only be a left side, the one that always holds");
      return Optional.empty();
    }
    List<Element> all = new ArrayList<>();
    for (Expression each : node.getElements()) {
      all.add(right && !all.isEmpty() ? elements.elementOrAggregate(each) : elements.element(each));
    }
    if (node.getElements().get(0) instanceof Name name && all.get(0) instanceof Element.Constant) {
      relations.resolveOrDefine(name, SymbolKind.RELATION, symbol -> symbol);
    }
    return Optional.of(new TuplePattern(node.isNegated(), all, context.span(node)));
  }

  /** Notes what a fact or a right side puts into its relation. */
  void noteColumns(TuplePattern term) {
    for (int i = 1; i < term.arity() && !term.negated() && term.relation().isPresent(); i++) {
      columns.note(term.relation().get().display(), i, elements.kind(term.elements().get(i)));
    }
  }

  private void noteUnknowns(TupleTerm term) {
    List<Expression> nodes = term.getElements();
    for (int i = 1; i < nodes.size() && !term.isNegated(); i++) {
      if (elements.plain(nodes.get(0)) instanceof Element.Constant relation) {
        elements.note(elements.plain(nodes.get(i)), columns.at(relation.value().display(), i));
      }
    }
  }

  private void filter(FilterTerm node) {
    Span place = context.span(node);
    String operator = node.getOperator() == null ? "" : Lexemes.operator(node.getOperator());
    if (node.getRight() instanceof Interval range) {
      within(elements.element(node.getLeft()), range, place);
    } else if (operator.isEmpty() || operator.equals("in")) {
      ElementExpression lowering = new ElementExpression(elements);
      Element condition =
          operator.isEmpty()
              ? lowering.condition(node.getLeft())
              : lowering.membership(node.getLeft(), node.getRight(), place);
      filters.add(
          new Filter(condition, Comparison.EQUAL, new Element.Constant(Value.TRUE, place), place));
    } else {
      Element a = elements.element(node.getLeft());
      Element b = elements.element(node.getRight());
      if (operator.equals("=")) {
        elements.note(a, elements.kind(b));
        elements.note(b, elements.kind(a));
      }
      filters.add(new Filter(a, comparison(operator), b, place));
    }
  }

  private void within(Element element, Interval range, Span place) {
    if (range.getLow() != null) {
      Comparison above = range.getDots().startsWith("<") ? Comparison.GREATER : Comparison.AT_LEAST;
      filters.add(new Filter(element, above, elements.element(range.getLow()), place));
    }
    if (range.getHigh() != null) {
      Comparison below = range.getDots().endsWith("<") ? Comparison.LESS : Comparison.AT_MOST;
      filters.add(new Filter(element, below, elements.element(range.getHigh()), place));
    }
  }

  private static Comparison comparison(String operator) {
    return switch (operator) {
      case "=" -> Comparison.EQUAL;
      case "!=" -> Comparison.UNEQUAL;
      case "<" -> Comparison.LESS;
      case "<=" -> Comparison.AT_MOST;
      case ">" -> Comparison.GREATER;
      default -> Comparison.AT_LEAST;
    };
  }
}
