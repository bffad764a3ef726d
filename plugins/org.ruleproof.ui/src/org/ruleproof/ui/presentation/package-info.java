/** What a snapshot looks like: colours, folds, marks in the text, and the outline. */
package org.ruleproof.ui.presentation;
