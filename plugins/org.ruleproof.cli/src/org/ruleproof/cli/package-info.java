/**
 * The way into the command line: it picks a command, parses its arguments, and words how it ended.
 */
package org.ruleproof.cli;
