/** Terms as clauses, and Sat4j asked about them. */
package org.ruleproof.core.logic.sat;
