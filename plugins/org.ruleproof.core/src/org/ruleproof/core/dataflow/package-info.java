/**
 * Executable data flow diagrams (Wahls, Baker and Leavens): their model, checks and firing.
 *
 * <p>A method named {@code learn...} works out what is then remembered. The start script has Java
 * compile these apart from their callers, so that the loop of an exploration is optimized sooner.
 */
package org.ruleproof.core.dataflow;
