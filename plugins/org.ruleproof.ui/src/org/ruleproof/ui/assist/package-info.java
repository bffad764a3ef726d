/** Completion and quick fixes. */
package org.ruleproof.ui.assist;
