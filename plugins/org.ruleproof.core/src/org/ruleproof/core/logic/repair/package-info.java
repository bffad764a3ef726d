/**
 * Answers a question by repairing the last solution, in time for the part that has to change. A
 * check asks thousands of such questions, where a general solver would set every variable for each.
 */
package org.ruleproof.core.logic.repair;
