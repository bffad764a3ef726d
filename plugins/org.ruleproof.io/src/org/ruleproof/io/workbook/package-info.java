/** The text in the cells of an Excel workbook, of either format, read as a stream. */
package org.ruleproof.io.workbook;
