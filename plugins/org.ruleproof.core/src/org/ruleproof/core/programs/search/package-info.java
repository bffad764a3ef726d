/**
 * Runs and/or programs. The meaning of a node is a least fixpoint (section 3 of the paper); the
 * search computes as much of it as a call needs, keeping a table of results for each call.
 */
package org.ruleproof.core.programs.search;
