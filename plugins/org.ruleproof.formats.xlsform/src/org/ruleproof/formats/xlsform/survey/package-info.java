/** An XLSForm as its author wrote it: rows, groups, choice lists, and what names refer to. */
package org.ruleproof.formats.xlsform.survey;
