package org.ruleproof.formats.xlsform.survey;

/** What a reference or a path leads to. */
public sealed interface Target {
  /** No row, as the idiom {@code null} or a mistyped path does. Its value is empty. */
  Target NOTHING = new Nothing();

  /** Something outside the rows, or several instances of one. Its value is unknown. */
  Target ELSEWHERE = new Elsewhere();

  /** One row: in a repeat, the instance that the reader is in. */
  record Field(SurveyRow row) implements Target {}

  /** See {@link #NOTHING}. */
  record Nothing() implements Target {}

  /** See {@link #ELSEWHERE}. */
  record Elsewhere() implements Target {}
}
