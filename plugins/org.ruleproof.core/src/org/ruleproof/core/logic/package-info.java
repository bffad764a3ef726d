/**
 * The one door to the solvers. Build {@link org.ruleproof.core.logic.Term}s with one {@link
 * org.ruleproof.core.logic.Terms}, and ask a {@link org.ruleproof.core.logic.Solver}.
 */
package org.ruleproof.core.logic;
