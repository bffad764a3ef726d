package org.ruleproof.language.symbols;

import java.util.Locale;

/** What a name stands for. */
public enum SymbolKind {
  FORM,
  PACKAGE,
  PROGRAM,
  ASSOCIONS,
  DATAFLOW,
  TYPE,
  LITERAL,
  FIELD,
  FUNCTION,
  PARAMETER,
  /** Bound by {@code where}, a quantifier or a comprehension, or passed between tree nodes. */
  LOCAL,
  INPUT,
  MENU,
  OPTION,
  ATTENTION,
  SECTION,
  /** Declared by {@code repeat}. Its value is the list of its entries. */
  GROUP,
  /** Defined by a {@code let} or an equation. */
  VARIABLE,
  RESPONSE,
  TABLE,
  /** The name by which the values of a table read one of its keys. */
  COLUMN,
  EXTERNAL,
  ACTION,
  TEST,
  NODE,
  LEMMA,
  RELATION,
  UNKNOWN,
  TERMINATOR,
  FLOW,
  BUBBLE,
  STORE,
  /** Of a data flow diagram. */
  CONSTANT,
  FEATURE,
  /** Of a feature. */
  ATTRIBUTE,
  /** The name under which a feature model imports another. */
  IMPORT;

  /** The word for it in a message. */
  public String noun() {
    return switch (this) {
      case ASSOCIONS -> "associons block";
      case DATAFLOW -> "data flow diagram";
      case LOCAL -> "variable";
      case ATTENTION -> "attention item";
      case GROUP -> "repeated group";
      case EXTERNAL -> "external function";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  public String withArticle() {
    return ("aeiou".indexOf(noun().charAt(0)) >= 0 ? "an " : "a ") + noun();
  }

  /** Whether it is used with arguments. */
  public boolean isCallable() {
    return switch (this) {
      case FUNCTION, TABLE, EXTERNAL, ACTION, TEST, NODE, LEMMA -> true;
      default -> false;
    };
  }

  /** Whether it matters only inside one statement. */
  public boolean isLocal() {
    return this == PARAMETER || this == COLUMN || this == LOCAL || this == UNKNOWN || this == FIELD;
  }
}
