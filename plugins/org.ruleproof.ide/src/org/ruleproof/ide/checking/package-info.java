/**
 * Findings while one types: the quick ones at once, the solver's later and only for changed blocks.
 */
package org.ruleproof.ide.checking;
