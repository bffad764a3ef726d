/** Compares the meaning of two files block by block, as {@code diff} does for one block. */
package org.ruleproof.ide.comparing;
