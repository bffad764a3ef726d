/**
 * Forms, after Lafuente, as blocks: each answers for its own check, status, run, diff and cases.
 * The parts, each using only earlier ones, are {@code model}, {@code groups}, {@code encoding},
 * {@code ar}, {@code run}, {@code checks} and {@code comparing}.
 */
package org.ruleproof.core.forms;
