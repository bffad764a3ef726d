/** The operators and built-in functions, grouped by what they work on. */
package org.ruleproof.core.expr.operators;
