/** The one door to the solvers, which sends each question to the cheapest that can settle it. */
package org.ruleproof.core.logic.solving;
