/** What the checks find, and where. Front ends only render these. */
package org.ruleproof.core.findings;
