/** Lowers {@code dataflow} blocks. */
package org.ruleproof.language.lowering.dataflow;
