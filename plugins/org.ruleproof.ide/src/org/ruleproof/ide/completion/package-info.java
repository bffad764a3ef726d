/**
 * Completion. The text is read with a made-up name at the caret; what could replace it is offered.
 */
package org.ruleproof.ide.completion;
