/** Numbers that are written in digits, of any length. */
package org.ruleproof.io.numerals;
