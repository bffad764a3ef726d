/** The inputs of the growth benchmark, and its stand-in for an editor. */
package org.ruleproof.benchmarks.growth;
