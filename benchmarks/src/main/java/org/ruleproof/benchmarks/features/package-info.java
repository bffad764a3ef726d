/** The peer of the feature model benchmark, and the clauses that it is given. */
package org.ruleproof.benchmarks.features;
