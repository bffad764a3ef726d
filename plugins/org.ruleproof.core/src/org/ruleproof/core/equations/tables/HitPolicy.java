package org.ruleproof.core.equations.tables;

/** What a table makes of several rows that fit. */
public enum HitPolicy {
  /** They are meant to agree. Where they do not, which is an error, the first counts. */
  UNIQUE,
  FIRST,
  /** The list of their values, in order. */
  ALL
}
