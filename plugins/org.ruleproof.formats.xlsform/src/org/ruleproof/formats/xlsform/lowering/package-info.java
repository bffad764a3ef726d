/**
 * Lowers a survey to an ordered form of the core: rows to stages, questions to items, relevance to
 * {@code shown if}, calculations and groups to lets, and constraints, filters and {@code required}
 * to rules in the order of their rows.
 */
package org.ruleproof.formats.xlsform.lowering;
