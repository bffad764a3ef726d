/** The grammar of rule files, and the reader that turns one into a document of core blocks. */
package org.ruleproof.language;
