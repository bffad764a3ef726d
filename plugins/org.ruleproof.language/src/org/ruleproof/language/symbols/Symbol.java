package org.ruleproof.language.symbols;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;

/**
 * A declared name. Its type may be learnt after it is declared, and is fixed once a file is read.
 */
public final class Symbol {
  private final SymbolKind kind;
  private final String name;
  private final Span place;
  private final Span extent;
  private @Nullable Type type;
  private @Nullable Symbol owner;
  private boolean needsOwner;
  private String parameters = "";
  private String description = "";

  /** A name written at {@code place}, in a declaration whose whole text is {@code extent}. */
  public Symbol(SymbolKind kind, String name, Span place, Span extent) {
    this.kind = kind;
    this.name = name;
    this.place = place;
    this.extent = extent;
  }

  /** Something that the language itself declares. */
  public static Symbol builtIn(SymbolKind kind, String name, String description) {
    Symbol symbol = new Symbol(kind, name, Span.NONE, Span.NONE);
    symbol.description = description;
    return symbol;
  }

  /** Sets the type of its value or result, or for a type the type that it names. */
  public Symbol typed(@Nullable Type known) {
    type = known == Type.Basic.NOTHING ? null : known;
    return this;
  }

  /** Sets what stands between the parentheses of its signature: {@code n: integer}. */
  public Symbol taking(String parameterList) {
    parameters = parameterList;
    return this;
  }

  /** Sets the menu of an option. */
  public Symbol partOf(Symbol whole) {
    owner = whole;
    return this;
  }

  /** A copy to offer where the option's name alone would be ambiguous. */
  public Symbol qualified() {
    Symbol copy = new Symbol(kind, name, place, extent).typed(type);
    copy.owner = owner;
    copy.needsOwner = true;
    return copy;
  }

  /** Whether it is to be written {@code menu.option}. */
  public boolean needsOwner() {
    return needsOwner;
  }

  public SymbolKind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  /** As findings and answers name it: an option is {@code menu.option}. */
  public String fullName() {
    return owner == null ? name : owner.name + "." + name;
  }

  public @Nullable Symbol owner() {
    return owner;
  }

  public Span place() {
    return place;
  }

  public Span extent() {
    return extent;
  }

  public @Nullable Type type() {
    return type;
  }

  public String parameters() {
    return parameters;
  }

  public boolean isBuiltIn() {
    return place == Span.NONE;
  }

  /** What a built-in does. A declared name is described by the comment above it. */
  public String description() {
    return description;
  }

  /** An inherited declaration is lowered again for each heir, and is still one symbol. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that && place.equals(that.place) && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(place, name);
  }

  @Override
  public String toString() {
    return kind.noun() + " " + fullName();
  }
}
