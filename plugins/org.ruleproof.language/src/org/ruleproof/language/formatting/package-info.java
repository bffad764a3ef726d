/** The formatter. It changes white space only, and keeps the author's breaks inside a statement. */
package org.ruleproof.language.formatting;
