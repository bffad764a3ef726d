/**
 * Targets for Jazzer, which {@code tests/fuzz/run} starts. Each feeds bytes to one reader, and
 * throws where the reader does anything but accept them or refuse them in its own words.
 */
package org.ruleproof.fuzz;
