package org.ruleproof.language.habits;

/** Where a habit shows. In lower case, these are the headings of {@code habits.txt}. */
public enum Situation {
  /** At any syntax error. */
  ANYWHERE,
  /** In a form, where no value is wanted: there, the first word of a clause would pass for one. */
  FORM_CLAUSE,
  PROGRAM,
  LEMMA,
  ASSOCIONS,
  DATAFLOW,
  TABLE,
  /** From the first token of a key of a table. */
  KEY,
  /** From the first token of a statement. */
  STATEMENT,
  FORM_STATEMENT,
  PACKAGE_STATEMENT,
  DATAFLOW_STATEMENT,
  UNKNOWN_KEY,
  UNKNOWN_VALUE,
  UNKNOWN_FUNCTION,
  UNKNOWN_TYPE,
  FIELD_OF_NO_RECORD,
  /** In a mismatch of types, one of which is {@code date}. */
  WANTED_DATE
}
