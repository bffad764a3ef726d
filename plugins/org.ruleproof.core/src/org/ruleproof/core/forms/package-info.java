/**
 * Forms, after Lafuente: items, behavior rules and let rules, the state that answers give them, and
 * what is true of all their valid states.
 */
package org.ruleproof.core.forms;
