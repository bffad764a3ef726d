/** Executable data flow diagrams (Wahls, Baker and Leavens): their model, checks and firing. */
package org.ruleproof.core.dataflow;
