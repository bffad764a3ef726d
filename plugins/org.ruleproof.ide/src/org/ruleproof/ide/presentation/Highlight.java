package org.ruleproof.ide.presentation;

/**
 * A stretch of text in one colour.
 *
 * @param declaration whether it is a name at the place that declares it
 */
public record Highlight(int start, int end, Colour colour, boolean declaration) {}
