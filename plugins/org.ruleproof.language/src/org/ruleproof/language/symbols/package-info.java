/** What lowering learns about names. Every editor feature, for every kind of block, reads this. */
package org.ruleproof.language.symbols;
