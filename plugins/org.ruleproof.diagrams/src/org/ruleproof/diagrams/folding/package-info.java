/**
 * Cuts a graph of any size down to what fits some room: a {@code Hierarchy} says what folds into
 * what, and an {@code Overview} unfolds as much of one {@code GraphScope} as can be read.
 */
package org.ruleproof.diagrams.folding;
