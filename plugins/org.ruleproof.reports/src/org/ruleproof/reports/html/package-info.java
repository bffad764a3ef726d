/** The findings as one web page, with no script and nothing to fetch, to read and to pass on. */
package org.ruleproof.reports.html;
