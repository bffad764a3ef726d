/** Lowers {@code associons} blocks. */
package org.ruleproof.language.lowering.associons;
