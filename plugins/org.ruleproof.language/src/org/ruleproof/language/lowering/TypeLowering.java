package org.ruleproof.language.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.rules.EnumerationLiteral;
import org.ruleproof.language.rules.EnumerationType;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NamedType;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.rules.RecordType;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** The types of a block, declared in any order, with the literals and fields that they bring. */
public final class TypeLowering {
  /** A literal of an enumeration. */
  record Literal(Symbol symbol, Value.Symbol value) {}

  private record Declared(Symbol symbol, TypeDeclaration syntax) {}

  private final BlockContext context;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Map<String, Type> named = new HashMap<>();
  private final List<String> underway = new ArrayList<>();
  private final Map<String, List<Literal>> literals = new LinkedHashMap<>();
  private final Map<List<Object>, Literal> byTypeAndName = new HashMap<>();
  private final TypeSizes sizes = new TypeSizes();

  /** Records are typed by their shape, so all fields of one name are one symbol. */
  private final Map<String, Symbol> fields = new HashMap<>();

  TypeLowering(BlockContext context) {
    this.context = context;
  }

  public void declare(List<TypeDeclaration> declarations) {
    List<Declared> added = new ArrayList<>();
    for (TypeDeclaration declaration : declarations) {
      Symbol symbol = context.declare(SymbolKind.TYPE, declaration.getName(), declaration);
      Symbol earlier = symbol(symbol.name());
      if (earlier == null) {
        added.add(new Declared(symbol, declaration));
        declared.put(symbol.name(), added.get(added.size() - 1));
      } else {
        context.duplicate(symbol, earlier);
      }
    }
    added.forEach(this::define);
  }

  /** The type as written; {@code nothing} after a report. */
  public Type lower(TypeExpression node) {
    Type type = bare(node);
    context.refinements().note(node, type);
    return type;
  }

  /** What a declared type is defined as; null for any other name. */
  @Nullable TypeExpression definition(String name) {
    Declared own = declared.get(name);
    return own == null ? null : own.syntax().getDefinition();
  }

  private Type bare(TypeExpression node) {
    if (node instanceof RecordType record) {
      return record(record);
    }
    if (node instanceof EnumerationType enumeration) {
      return enumeration(enumeration);
    }
    return byName((NamedType) node);
  }

  /** The built-in or declared type of this name. */
  public @Nullable Symbol symbol(String name) {
    Declared own = declared.get(name);
    return own != null ? own.symbol() : BuiltInSymbols.TYPES.get(name);
  }

  List<Symbol> symbols() {
    return Stream.concat(
            declared.values().stream().map(Declared::symbol),
            BuiltInSymbols.TYPES.values().stream())
        .toList();
  }

  /** The literals of this name, one for each enumeration that has it. */
  List<Literal> literals(String name) {
    return literals.getOrDefault(name, List.of());
  }

  @Nullable Literal literal(@Nullable Type type, String name) {
    return type instanceof Type.Enumeration ? byTypeAndName.get(List.of(type, name)) : null;
  }

  void checkSize(Type type) {
    sizes.check(type, context.budget());
  }

  public boolean hasLiterals() {
    return !literals.isEmpty();
  }

  List<Symbol> literalSymbols() {
    return literals.values().stream().flatMap(List::stream).map(Literal::symbol).toList();
  }

  /** Notes a field's name, which its first mention in the block declares. */
  void noteField(Name name, EObject mention, Type type) {
    Symbol known = fields.get(context.name(name));
    if (known == null) {
      known = context.declare(SymbolKind.FIELD, name, mention).typed(type);
      fields.put(known.name(), known);
    }
    context.use(name, known);
  }

  private Type define(Declared type) {
    String name = type.symbol().name();
    Type known = named.get(name);
    if (known != null) {
      return known;
    }
    if (underway.contains(name)) {
      String loop = String.join(" -> ", underway.subList(underway.indexOf(name), underway.size()));
      context.error(
          Code.CYCLE,
          type.syntax().getName(),
          "the type `%s` is defined by itself: %s -> %s".formatted(name, loop, name));
      return Type.Basic.NOTHING;
    }
    underway.add(name);
    context.budget().require(Limit.NESTING, underway.size());
    TypeExpression definition = type.syntax().getDefinition();
    Type result = definition == null ? new Type.Opaque(name) : lower(definition);
    underway.remove(underway.size() - 1);
    checkSize(result);
    named.put(name, result);
    type.symbol().typed(result);
    return result;
  }

  private Type byName(NamedType node) {
    String name = context.name(node.getName());
    Symbol symbol = symbol(name);
    Type element = node.getElement() == null ? null : lower(node.getElement());
    if (symbol == null) {
      context.unknown(node.getName(), "type", this::symbols);
      return Type.Basic.NOTHING;
    }
    context.use(node.getName(), symbol);
    boolean container = name.equals("list") || name.equals("set");
    if (container != (element != null)) {
      context.error(
          Code.TYPE_MISMATCH,
          node,
          container
              ? "`%s` needs the type of its elements, as in `%s<integer>`".formatted(name, name)
              : "only `list` and `set` take a type in angle brackets");
      return Type.Basic.NOTHING;
    }
    if (element != null) {
      Type whole = name.equals("list") ? new Type.ListOf(element) : new Type.SetOf(element);
      return element == Type.Basic.NOTHING ? element : whole;
    }
    Declared own = declared.get(name);
    return own != null ? define(own) : Objects.requireNonNull(symbol.type());
  }

  private Type record(RecordType node) {
    Map<String, Type> types = new LinkedHashMap<>();
    for (Parameter field : node.getFields()) {
      Type type = lower(field.getType());
      noteField(field.getName(), field, type);
      if (types.putIfAbsent(context.name(field.getName()), type) != null) {
        repeated(field.getName(), "record");
      }
    }
    return types.containsValue(Type.Basic.NOTHING) ? Type.Basic.NOTHING : new Type.RecordOf(types);
  }

  private Type enumeration(EnumerationType node) {
    Map<String, Name> names = new LinkedHashMap<>();
    for (EnumerationLiteral written : node.getLiterals()) {
      Name literal = written.getName();
      if (names.putIfAbsent(context.name(literal), literal) != null) {
        repeated(literal, "enumeration");
      }
    }
    String name =
        node.eContainer() instanceof TypeDeclaration declaration
            ? context.name(declaration.getName())
            : "one of { " + String.join(", ", names.keySet()) + " }";
    Type.Enumeration type = new Type.Enumeration(name, List.copyOf(names.keySet()));
    int index = 0;
    for (Name literal : names.values()) {
      addLiteral(literal, new Value.Symbol(type, index++));
    }
    return type;
  }

  /** Two inputs may spell out the same enumeration, and then share its literals. */
  private void addLiteral(Name name, Value.Symbol value) {
    Literal literal = literal(value.type(), value.display());
    if (literal == null) {
      literal =
          new Literal(context.declare(SymbolKind.LITERAL, name, name).typed(value.type()), value);
      literals.computeIfAbsent(value.display(), key -> new ArrayList<>()).add(literal);
      byTypeAndName.put(List.of(value.type(), value.display()), literal);
    }
    context.use(name, literal.symbol());
  }

  void repeated(Name name, String whole) {
    context.error(
        Code.DUPLICATE_NAME, name, "`%s` is in this %s twice".formatted(context.name(name), whole));
  }
}
