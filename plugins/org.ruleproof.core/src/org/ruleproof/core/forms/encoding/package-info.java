/** A form as terms, and the questions about them that {@code logic.solving} answers. */
package org.ruleproof.core.forms.encoding;
