/** The expressions in a form's cells: XPath 1.0 with {@code ${name}} references. Syntax only. */
package org.ruleproof.formats.xlsform.xpath;
