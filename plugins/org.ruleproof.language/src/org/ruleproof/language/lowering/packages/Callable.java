package org.ruleproof.language.lowering.packages;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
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

  /** Notes the declaration, with its signature. */
  Symbol declare(BlockContext context) {
    String written =
        parameters.stream().map(type -> context.span(type).text()).collect(joining(", "));
    return context.declare(kind, name, syntax).typed(context.types().lower(result)).taking(written);
  }
}
