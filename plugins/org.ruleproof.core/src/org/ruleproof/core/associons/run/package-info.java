/** Runs a block of associons: its statements in order, each in rounds. */
package org.ruleproof.core.associons.run;
