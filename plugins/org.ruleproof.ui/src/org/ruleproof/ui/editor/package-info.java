/** The editor itself: it checks its text as it changes, and wires the features together. */
package org.ruleproof.ui.editor;
