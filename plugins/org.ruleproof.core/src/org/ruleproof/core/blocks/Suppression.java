package org.ruleproof.core.blocks;

import org.ruleproof.core.findings.Code;

/** The user's wish not to see a warning or info on a line. */
public record Suppression(String file, int line, Code code) {}
