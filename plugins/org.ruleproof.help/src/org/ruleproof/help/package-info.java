/** The manual in Eclipse's help, F1, and the cheat sheet. */
package org.ruleproof.help;
