/**
 * Terms: what questions are put in, and what they mean. Build them with one {@link
 * org.ruleproof.core.logic.Terms}, and put them to the solvers of {@code logic.solving}.
 */
package org.ruleproof.core.logic;
