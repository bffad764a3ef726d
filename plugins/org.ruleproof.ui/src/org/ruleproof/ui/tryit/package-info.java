/** The Try it view: the widgets for the sheets of {@code org.ruleproof.ide.trial}. */
package org.ruleproof.ui.tryit;
