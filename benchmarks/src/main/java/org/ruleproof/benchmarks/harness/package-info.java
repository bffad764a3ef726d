/** Finds the benchmarks, times work and whole processes, and holds each figure to its target. */
package org.ruleproof.benchmarks.harness;
