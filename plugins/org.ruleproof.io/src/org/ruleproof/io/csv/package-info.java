/** CSV in, as people save it, and CSV out, safe to open in a spreadsheet. Both stream. */
package org.ruleproof.io.csv;
