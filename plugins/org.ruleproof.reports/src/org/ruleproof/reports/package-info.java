/** Writes findings and values for people and for other programs. */
package org.ruleproof.reports;
