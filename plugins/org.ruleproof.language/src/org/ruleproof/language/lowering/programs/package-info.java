/** Lowers {@code program} blocks. */
package org.ruleproof.language.lowering.programs;
