/** Severities and solver time. */
package org.ruleproof.ui.preferences;
