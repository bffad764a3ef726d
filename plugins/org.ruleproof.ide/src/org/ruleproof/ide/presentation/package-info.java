/** What an editor shows of a file: colours, outline, folds and hovers. */
package org.ruleproof.ide.presentation;
