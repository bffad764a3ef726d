/** A workbook as an editor shows it: its sheets as grids, with the findings on their cells. */
package org.ruleproof.ide.workbook;
