/**
 * Diagrams of rules. {@link org.ruleproof.diagrams.Diagrams} derives a graph from a block; the EMF
 * model of that graph, in {@code model/graph.ecore}, feeds the files, the Diagram view and Sirius.
 */
package org.ruleproof.diagrams;
