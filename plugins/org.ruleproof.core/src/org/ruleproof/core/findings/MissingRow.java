package org.ruleproof.core.findings;

/**
 * A row that a table lacks.
 *
 * @param keys as a row writes them
 * @param after the index of the row that it follows in the order of the keys; -1 if none
 */
public record MissingRow(String keys, int after) {}
