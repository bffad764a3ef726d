/** The widgets of the editor that shows a workbook as its sheets. */
package org.ruleproof.ui.workbook;
