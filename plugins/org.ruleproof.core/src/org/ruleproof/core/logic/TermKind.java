package org.ruleproof.core.logic;

/**
 * What a {@link Term} does with its operands. Each kind is total: where the language would fail, it
 * gives a placeholder, and the encoding says separately that there is no value.
 */
public enum TermKind {
  CONSTANT,
  VARIABLE,
  /** Stands for a value that the encoding cannot express. No example may rest on one. */
  GUESS,
  /** Applies an {@link Uninterpreted} function. */
  CALL,

  NOT,
  AND,
  OR,
  IF,
  EQUAL,
  LESS_OR_EQUAL,
  /** How many operands are true. */
  COUNT,
  /** Whether no more operands are true than the term's bound. */
  AT_MOST,

  PLUS,
  TIMES,
  QUOTIENT,
  DIV,
  MOD,
  FLOOR,
  DAY_NUMBER,
  DATE,
  YEAR,
  MONTH,
  DAY,
  /** A date's place in a calendar of equal months: see {@link CalendarTerms}. */
  RANK,
  /** The day number some months after a date. A day that the month lacks becomes its last. */
  ADD_MONTHS,

  LIST,
  CONCAT,
  SIZE,
  /** The element at an index from 0. */
  ELEMENT,
  /** The elements from one index up to another. */
  SLICE,
  /** Whether a list or set holds an element, or a text another. */
  CONTAINS,
  /** The characters from one index up to another. */
  SUBSTRING,
  /** Whether a text is in the regular language of the term. */
  MATCHES,
  SET,
  UNION,
  INTERSECT,
  EXCEPT,
  RECORD,
  FIELD
}
