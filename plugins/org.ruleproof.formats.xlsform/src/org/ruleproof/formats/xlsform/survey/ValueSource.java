package org.ruleproof.formats.xlsform.survey;

/** Who gives a row its value. */
public enum ValueSource {
  /** The person who fills the form. */
  USER,
  /** Its calculation, which the user cannot overwrite. */
  CALCULATION,
  /** The device or app, or a default that the user cannot change. */
  HOST,
  /** It has none: a note, group or repeat. */
  NOBODY
}
