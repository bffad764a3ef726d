/** The paper's business factors: functions that are given as tables. */
package org.ruleproof.core.equations.tables;
