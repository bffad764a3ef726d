package org.ruleproof.language.lowering.associons;

import static org.ruleproof.language.lowering.BlockContext.only;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.Element;
import org.ruleproof.core.associons.Load;
import org.ruleproof.core.associons.Statement;
import org.ruleproof.core.associons.TuplePattern;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.AssocionsBlock;
import org.ruleproof.language.rules.LoadDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RepeatStatement;
import org.ruleproof.language.rules.TupleStatement;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Lowers facts, loads and statements. The first mention of a relation declares it. */
public final class AssocionsLowering {
  private final BlockContext context;
  private final Namespace<Symbol> relations;
  private final ColumnTypes kinds = new ColumnTypes();
  private final List<TuplePattern> facts = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Associons.Repeat> repeats = new ArrayList<>();

  private AssocionsLowering(BlockContext context) {
    this.context = context;
    this.relations = new Namespace<>(context, "relation");
  }

  public static Associons lower(AssocionsBlock block, BlockContext context) {
    context.declareTypesAndFunctions(block.getMembers());
    context.functions().defineAll(context.scope());
    AssocionsLowering lowering = new AssocionsLowering(context);
    List<Load> loads =
        only(LoadDeclaration.class, block.getMembers()).stream().map(lowering::load).toList();
    for (Member member : block.getMembers()) {
      if (member instanceof TupleStatement statement) {
        lowering.factOrStatement(statement);
      } else if (member instanceof RepeatStatement repeat) {
        lowering.repeat(repeat);
      }
    }
    Name name = block.getName();
    return new Associons(
        context.name(name),
        context.span(name),
        lowering.facts,
        loads,
        lowering.statements,
        lowering.repeats);
  }

  private Load load(LoadDeclaration node) {
    Namespace<Name> names = new Namespace<>(context, "column");
    List<Load.Column> columns = new ArrayList<>();
    node.getColumns().forEach(name -> columns.add(column(name, null, names)));
    node.getLaterColumns()
        .forEach(each -> columns.add(column(each.getName(), each.getType(), names)));
    if (columns.isEmpty()) {
      context.error(Code.SYNTAX, node, "a `load` needs columns, as in `load edge(from, to);`");
    }
    String relation = context.name(node.getRelation());
    for (int i = 0; i < columns.size(); i++) {
      Type type = columns.get(i).type();
      kinds.note(relation, i + 1, type == null ? Element.Computed.ANY : ColumnTypes.kind(type));
    }
    String signature =
        columns.stream().map(Load.Column::toString).collect(Collectors.joining(", "));
    relations.resolveOrDefine(
        node.getRelation(), SymbolKind.RELATION, symbol -> symbol.taking(signature));
    Path file = node.getFile() == null ? null : context.dataFile(node.getFile());
    return new Load(relation, columns, file, context.span(node));
  }

  private Load.Column column(Name name, @Nullable TypeExpression written, Namespace<Name> names) {
    names.define(context.declare(SymbolKind.FIELD, name, name), name);
    if (written == null) {
      return new Load.Column(context.name(name), null, Refinement.NONE);
    }
    Type type = context.types().lower(written);
    if (!ColumnTypes.isSimple(type)) {
      context.error(
          Code.TYPE_MISMATCH,
          written,
          "a column holds integers, decimals, dates, texts, booleans or the literals of an enumeration");
    }
    return new Load.Column(context.name(name), type, context.refinements().of(written));
  }

  private void repeat(RepeatStatement node) {
    int from = statements.size();
    node.getStatements().forEach(this::factOrStatement);
    repeats.add(new Associons.Repeat(from, statements.size(), context.span(node)));
  }

  private void factOrStatement(TupleStatement node) {
    StatementLowering sides = new StatementLowering(node.getLeft(), context, relations, kinds);
    if (node.getRight() != null) {
      Optional<TuplePattern> right = sides.term(node.getRight(), true);
      right.ifPresent(sides::noteColumns);
      right.ifPresent(
          term ->
              statements.add(new Statement(sides.left, sides.filters, term, context.span(node))));
    } else if (node.getLeft().size() == 1
        && sides.left.size() == 1
        && !sides.left.get(0).negated()) {
      sides.noteColumns(sides.left.get(0));
      facts.add(sides.left.get(0));
    } else {
      context.error(
          Code.SYNTAX, node, "a fact is one tuple, and anything else needs `=>` and a right side");
    }
  }
}
