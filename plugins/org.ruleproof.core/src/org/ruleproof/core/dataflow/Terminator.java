package org.ruleproof.core.dataflow;

import org.ruleproof.core.findings.Span;

/** A source or sink of a diagram: the world outside it. */
public record Terminator(String name, Span place) {}
