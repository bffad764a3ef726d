/** How two versions of a survey differ in meaning, question by question. */
package org.ruleproof.formats.xlsform.changes;
