/**
 * The commands {@code run} and {@code solve}: for each kind of block its options, its dialogue and
 * its output.
 */
package org.ruleproof.cli.running;
