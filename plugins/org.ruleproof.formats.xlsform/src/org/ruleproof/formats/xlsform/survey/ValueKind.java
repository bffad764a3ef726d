package org.ruleproof.formats.xlsform.survey;

/** What sort of value a row has. */
public enum ValueKind {
  GROUP,
  REPEAT,
  SELECT_ONE,
  SELECT_MULTIPLE,
  INTEGER,
  DECIMAL,
  DATE,
  DATE_TIME,
  /** Text, and whatever expressions see as text: a photo's file name, a location, a barcode. */
  TEXT,
  /** {@code OK} or nothing. */
  ACKNOWLEDGE,
  NOTE;

  /** Whether it holds other rows. */
  public boolean isSection() {
    return this == GROUP || this == REPEAT;
  }

  public boolean isSelect() {
    return this == SELECT_ONE || this == SELECT_MULTIPLE;
  }
}
