package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.operators.Builtins;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** The types and functions that need no declaration, as the editor describes them. */
public final class BuiltInSymbols {
  static final Symbol COALESCE =
      function("coalesce", "a, b, ...", "The first argument that has a value.");
  static final Symbol OCCURRENCES =
      function("occurrences", "list, x", "How many elements equal x.");
  static final Symbol CHOOSE = function("choose", "a, b, ...", "Any one of the arguments.");
  public static final Symbol COUNT =
      function("count", "menu", "How many of the menu's options are selected.");

  private static final Map<String, Symbol> FUNCTIONS =
      byName(
          function("abs", "x", "The number without its sign."),
          function(
              "add-months",
              "date, n",
              "The date n months later; the day stops at the month's last."),
          function("ceiling", "x", "The least integer that is not below x."),
          function("contains", "whole, part", "Whether the list, set or text holds the part."),
          function("day", "date", "The day of the month, from 1."),
          function("distinct", "list", "The list with only the first occurrence of each element."),
          function("fail", "message", "Fails the run with this message. It fits any type."),
          function("first", "list", "The first element."),
          function("floor", "x", "The greatest integer that is not above x."),
          function("header", "list", "All elements but the last."),
          function("last", "list", "The last element."),
          function("lower", "text", "The text in lower case."),
          function("matches", "text, pattern", "Whether the whole text matches the RE2 pattern."),
          function("max", "a, b, ...", "The greatest of the arguments, or of one list or set."),
          function("min", "a, b, ...", "The least of the arguments, or of one list or set."),
          function("month", "date", "The month, from 1 to 12."),
          function("months", "from, to", "The whole months from one date to another."),
          function("power", "x, n", "x to the power of the integer n, exactly."),
          function("replace", "list, i, x", "The list with x at position i, counted from 1."),
          function(
              "round", "x, places", "Rounds half away from zero; without places, to an integer."),
          function("size", "x", "How many elements a list or set has, or characters a text."),
          function("slice", "list, from, to", "The elements at these positions, both included."),
          function("sort", "list", "The numbers, dates or texts of a list or set, least first."),
          function(
              "substring", "text, from, to", "The characters at these positions, both included."),
          function("sum", "a, b, ...", "The sum of the arguments, or of one list or set."),
          function("trailer", "list", "All elements but the first."),
          function("upper", "text", "The text in upper case."),
          function("weekday", "date", "The day of the week, from 1 for Monday to 7."),
          function("year", "date", "The year."),
          function("years", "from, to", "The whole years from one date to another."));

  /** Of associons, by name. */
  public static final Map<String, Symbol> AGGREGATES =
      byName(
          function("count", "e", "How many distinct solutions agree on the other elements."),
          function(
              "sum", "e", "The sum over the distinct solutions that agree on the other elements."),
          function("min", "e", "The least for these other elements. Only that tuple is kept."),
          function("max", "e", "The greatest for these other elements. Only that tuple is kept."));

  static final Map<String, Symbol> TYPES =
      byName(
          type(Type.Basic.BOOLEAN, "True or false."),
          type(Type.Basic.INTEGER, "A whole number of any size."),
          type(Type.Basic.DECIMAL, "An exact number."),
          type(Type.Basic.TEXT, "A text. `text(x)` prints a single value."),
          type(Type.Basic.DATE, "A day, written `date(\"2026-01-31\")` or `date(2026, 1, 31)`."),
          type(Type.Basic.SIGNAL, "The type of the one value `()`."),
          Symbol.builtIn(SymbolKind.TYPE, "list", "`list<T>`: elements in order, counted from 1."),
          Symbol.builtIn(SymbolKind.TYPE, "set", "`set<T>`: elements without order or repeats."));

  private BuiltInSymbols() {}

  /** Those of every kind of block. */
  public static List<Symbol> all() {
    List<Symbol> all = new ArrayList<>(TYPES.values());
    all.addAll(functions(Dialect.CHOOSING));
    all.add(COUNT);
    all.addAll(AGGREGATES.values());
    return all;
  }

  static Symbol of(Operator builtIn) {
    Symbol described = FUNCTIONS.get(builtIn.symbol());
    return described != null
        ? described
        : function(builtIn.symbol(), "", "Takes " + builtIn.expects() + ".");
  }

  static List<Symbol> functions(Dialect dialect) {
    List<Symbol> all = new ArrayList<>();
    Builtins.all().forEach(builtIn -> all.add(of(builtIn)));
    all.add(COALESCE);
    all.add(OCCURRENCES);
    all.addAll(dialect.ownFunctions());
    return all;
  }

  private static Symbol function(String name, String parameters, String description) {
    return Symbol.builtIn(SymbolKind.FUNCTION, name, description).taking(parameters);
  }

  private static Symbol type(Type.Basic type, String description) {
    return Symbol.builtIn(SymbolKind.TYPE, type.toString(), description).typed(type);
  }

  private static Map<String, Symbol> byName(Symbol... symbols) {
    Map<String, Symbol> byName = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      byName.put(symbol.name(), symbol);
    }
    return byName;
  }
}
