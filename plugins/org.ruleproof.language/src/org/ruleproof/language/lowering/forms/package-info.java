/** Lowers a form: its items, the variables that its lets declare, and its rules. */
package org.ruleproof.language.lowering.forms;
