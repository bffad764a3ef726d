package org.ruleproof.language.lowering.associons;

import static org.ruleproof.language.lowering.BlockContext.only;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Filter;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.numerals.Numerals;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.AssocionsBlock;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FilterTerm;
import org.ruleproof.language.rules.LeftTerm;
import org.ruleproof.language.rules.LoadDeclaration;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NumberLiteral;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.TupleStatement;
import org.ruleproof.language.rules.TupleTerm;
import org.ruleproof.language.rules.Wildcard;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.Lexemes;

/** Lowers facts, loads and statements. The first mention of a relation or unknown declares it. */
public final class AssocionsLowering {
  private final BlockContext context;
  private final Namespace<Symbol> relations;
  private final List<TuplePattern> facts = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();

  private AssocionsLowering(BlockContext context) {
    this.context = context;
    this.relations = new Namespace<>(context, "relation");
  }

  public static Associons lower(AssocionsBlock block, BlockContext context) {
    if (NotYet.refuses(block, context)) {
      return new Associons(
          context.name(block.getName()),
          context.span(block.getName()),
          List.of(),
          List.of(),
          List.of());
    }
    context.declareTypesAndFunctions(block.getMembers());
    context.functions().defineAll(context.scope());
    AssocionsLowering lowering = new AssocionsLowering(context);
    List<Load> loads =
        only(LoadDeclaration.class, block.getMembers()).stream().map(lowering::load).toList();
    only(TupleStatement.class, block.getMembers()).forEach(lowering::factOrStatement);
    Name name = block.getName();
    return new Associons(
        context.name(name), context.span(name), lowering.facts, loads, lowering.statements);
  }

  private Load load(LoadDeclaration node) {
    Namespace<Name> columns = new Namespace<>(context, "column");
    node.getColumns()
        .forEach(name -> columns.define(context.declare(SymbolKind.FIELD, name, name), name));
    if (node.getColumns().isEmpty()) {
      context.error(Code.SYNTAX, node, "a `load` needs columns, as in `load edge(from, to);`");
    }
    List<String> names = node.getColumns().stream().map(context::name).toList();
    relations.resolveOrDefine(
        node.getRelation(), SymbolKind.RELATION, symbol -> symbol.taking(String.join(", ", names)));
    Path file = node.getFile() == null ? null : context.dataFile(node.getFile());
    return new Load(context.name(node.getRelation()), names, file, context.span(node));
  }

  private void factOrStatement(TupleStatement node) {
    Namespace<Symbol> unknowns = new Namespace<>(context, "unknown");
    List<TuplePattern> left = new ArrayList<>();
    List<Filter> filters = new ArrayList<>();
    for (LeftTerm term : node.getLeft()) {
      if (term instanceof FilterTerm filter) {
        filters.add(filter(filter, unknowns));
      } else if (term instanceof TupleTerm tuple
          && (tuple.isNegated() || !tuple.getElements().isEmpty())) {
        term(tuple, unknowns).ifPresent(left::add);
      }
    }
    if (node.getRight() != null) {
      term(node.getRight(), unknowns)
          .ifPresent(
              right -> statements.add(new Statement(left, filters, right, context.span(node))));
    } else if (node.getLeft().size() == 1 && left.size() == 1 && !left.get(0).negated()) {
      facts.add(left.get(0));
    } else {
      context.error(
          Code.SYNTAX, node, "a fact is one tuple, and anything else needs `=>` and a right side");
    }
  }

  private Optional<TuplePattern> term(TupleTerm node, Namespace<Symbol> unknowns) {
    if (node.getElements().isEmpty()) {
      context.error(Code.SYNTAX, node, "`()` can only be a left side, the one that always holds");
      return Optional.empty();
    }
    List<Element> elements =
        node.getElements().stream().map(each -> element(each, unknowns)).toList();
    if (node.getElements().get(0) instanceof Name name
        && elements.get(0) instanceof Element.Constant) {
      relations.resolveOrDefine(name, SymbolKind.RELATION, symbol -> symbol);
    }
    return Optional.of(new TuplePattern(node.isNegated(), elements, context.span(node)));
  }

  private Filter filter(FilterTerm node, Namespace<Symbol> unknowns) {
    Filter.Comparison comparison =
        switch (Lexemes.operator(node.getOperator())) {
          case "=" -> Filter.Comparison.EQUAL;
          case "!=" -> Filter.Comparison.UNEQUAL;
          case "<" -> Filter.Comparison.LESS;
          case "<=" -> Filter.Comparison.AT_MOST;
          case ">" -> Filter.Comparison.GREATER;
          default -> Filter.Comparison.AT_LEAST;
        };
    return new Filter(
        element(node.getLeft(), unknowns),
        comparison,
        element(node.getRight(), unknowns),
        context.span(node));
  }

  private Element element(Expression node, Namespace<Symbol> unknowns) {
    Span place = context.span(node);
    if (node instanceof Name name) {
      // As written, so that backticks make `x0` a constant.
      Optional<Element.Unknown> unknown = Element.Unknown.named(name.getText(), place);
      if (unknown.isEmpty()) {
        return text(context.name(name), place);
      }
      unknowns.resolveOrDefine(name, SymbolKind.UNKNOWN, symbol -> symbol);
      return unknown.get();
    }
    if (node instanceof TextLiteral literal) {
      return text(context.text(literal), place);
    }
    if (node instanceof Wildcard) {
      return new Element.Wildcard(place);
    }
    return integer((NumberLiteral) node, place);
  }

  private Element integer(NumberLiteral node, Span place) {
    String digits = node.getText().replaceAll("(?s)/\\*.*?\\*/|//.*?\\R|[\\s\\h]", "");
    if (digits.contains(".")) {
      context.error(
          Code.TYPE_MISMATCH,
          node,
          "an element is a name, an integer or text; write `\"" + digits + "\"`");
      return text(digits, place);
    }
    context.budget().require(Limit.DIGITS, digits.length());
    return new Element.Constant(Num.of(Numerals.read(digits)), place);
  }

  /** Accents are composed, as in cells of data. */
  private static Element text(String text, Span place) {
    return new Element.Constant(
        new Value.Text(Normalizer.normalize(text, Normalizer.Form.NFC)), place);
  }
}
