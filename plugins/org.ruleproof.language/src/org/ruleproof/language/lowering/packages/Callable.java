package org.ruleproof.language.lowering.packages;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.equations.tables.HitPolicy;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.ExternalDeclaration;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.rules.TableColumn;
import org.ruleproof.language.rules.TableDeclaration;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** What a function, a table and an external have in common as written: a name and a signature. */
record Callable(
    SymbolKind kind,
    Name name,
    List<TypeExpression> parameters,
    TypeExpression result,
    Member syntax) {

  static Stream<Callable> in(Member member) {
    if (member instanceof FunctionDefinition function) {
      List<TypeExpression> types =
          function.getParameters().stream().map(Parameter::getType).toList();
      return Stream.of(
          new Callable(
              SymbolKind.FUNCTION, function.getName(), types, function.getResult(), member));
    } else if (member instanceof TableDeclaration table) {
      List<TypeExpression> types = table.getColumns().stream().map(TableColumn::getType).toList();
      return Stream.of(
          new Callable(SymbolKind.TABLE, table.getName(), types, table.getResult(), member));
    } else if (member instanceof ExternalDeclaration external) {
      return Stream.of(
          new Callable(
              SymbolKind.EXTERNAL,
              external.getName(),
              external.getParameters(),
              external.getResult(),
              member));
    }
    return Stream.empty();
  }

  List<Type> parameterTypes(BlockContext context) {
    return parameters.stream().map(context.types()::lower).toList();
  }

  /** What a message calls each parameter of a table or an external. */
  List<String> parameterNames(BlockContext context) {
    return IntStream.range(0, parameters.size())
        .mapToObj(
            i ->
                syntax instanceof TableDeclaration table
                        && table.getColumns().get(i).getName() != null
                    ? context.name(table.getColumns().get(i).getName())
                    : "argument " + (i + 1))
        .toList();
  }

  Type resultType(BlockContext context) {
    Type written = context.types().lower(result);
    return givesAll() && written != Type.Basic.NOTHING ? new Type.ListOf(written) : written;
  }

  Refinement resultRange(BlockContext context) {
    return syntax instanceof TableDeclaration table
        ? TableLowering.resultRange(table, context)
        : context.refinements().of(result);
  }

  private boolean givesAll() {
    return syntax instanceof TableDeclaration table && TableLowering.policy(table) == HitPolicy.ALL;
  }

  /** Notes the declaration, with its signature. */
  Symbol declare(BlockContext context) {
    List<? extends EObject> parts =
        syntax instanceof TableDeclaration table ? table.getColumns() : parameters;
    String written = parts.stream().map(part -> context.span(part).text()).collect(joining(", "));
    return context.declare(kind, name, syntax).typed(resultType(context)).taking(written);
  }
}
