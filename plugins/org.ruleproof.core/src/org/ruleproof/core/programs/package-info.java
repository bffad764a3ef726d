/**
 * And/or programs, after D. Harel, "And/Or Programs: A New Approach to Structured Programming"
 * (1980). The subpackages hold the trees, the search that runs them, and their proofs.
 */
package org.ruleproof.core.programs;
