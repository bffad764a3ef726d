/**
 * The other interpreters that the paper foresees for one set of equations: they prove properties,
 * find faults, and run the equations backwards. Whatever a solver finds is replayed before it
 * shows.
 */
package org.ruleproof.core.equations.analysis;
