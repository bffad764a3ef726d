/**
 * From a graph to figures on a plane. ELK says where things go, {@code NodeLook} and {@code
 * EdgeLook} say how they look, and the resulting {@code Scene} is all that SVG and the Diagram view
 * need to know.
 */
package org.ruleproof.diagrams.drawing;
