/**
 * Lowers a survey to a form of the core: questions to items, relevance to {@code shown if},
 * calculations and groups to lets, and constraints, filters and {@code required} to rules in the
 * order of their rows.
 */
package org.ruleproof.formats.xlsform.lowering;
