/** The command line: a thin class for each command, over the other bundles. */
package org.ruleproof.cli;
