/** Graphs as files: SVG, DOT, JSON and PNML. In each, the user's names stay text. */
package org.ruleproof.diagrams.formats;
