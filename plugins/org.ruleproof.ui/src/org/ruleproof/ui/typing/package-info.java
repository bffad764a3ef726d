/** What happens at a keystroke, from the text alone: brackets, indentation and words. */
package org.ruleproof.ui.typing;
