/** The one path from a file to its blocks and findings, which every front end takes. */
package org.ruleproof.workspace;
