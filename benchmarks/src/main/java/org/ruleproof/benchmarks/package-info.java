/** The benchmarks, one class for each. The harness finds every class here that is a benchmark. */
package org.ruleproof.benchmarks;
