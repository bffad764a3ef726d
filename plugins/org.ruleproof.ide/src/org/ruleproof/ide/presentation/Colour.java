package org.ruleproof.ide.presentation;

import org.ruleproof.language.symbols.SymbolKind;

/** The classes of text that an editor colours. Each front end chooses the colours themselves. */
public enum Colour {
  KEYWORD,
  COMMENT,
  TEXT,
  NUMBER,
  BLOCK,
  TYPE,
  FUNCTION,
  /** What comes from outside: an input, a menu, a button, a flow, a relation. */
  ITEM,
  /** An option, a literal of an enumeration, or a constant of a diagram. */
  CONSTANT,
  VARIABLE,
  /** A name that matters only inside one statement. */
  LOCAL,
  FIELD;

  static Colour of(SymbolKind kind) {
    return switch (kind) {
      case FORM, PACKAGE, PROGRAM, ASSOCIONS, DATAFLOW, SECTION, TERMINATOR, BUBBLE, IMPORT ->
          BLOCK;
      case TYPE -> TYPE;
      case FUNCTION, TABLE, EXTERNAL, ACTION, TEST, NODE, LEMMA, RESPONSE -> FUNCTION;
      case INPUT, MENU, ATTENTION, GROUP, FLOW, RELATION, FEATURE -> ITEM;
      case OPTION, LITERAL, CONSTANT -> CONSTANT;
      case VARIABLE, STORE, ATTRIBUTE -> VARIABLE;
      case PARAMETER, COLUMN, LOCAL, UNKNOWN -> LOCAL;
      case FIELD -> FIELD;
    };
  }
}
