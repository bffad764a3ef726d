/** Patterns: RE2/J runs them, and the solvers reason about the regular languages that they mean. */
package org.ruleproof.core.logic.regex;
