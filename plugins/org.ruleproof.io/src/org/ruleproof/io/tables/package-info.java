/** The rows of tables, from CSV files and from databases. */
package org.ruleproof.io.tables;
