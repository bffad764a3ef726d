/** Runs a package over the rows of a CSV file. */
package org.ruleproof.io.rows;
