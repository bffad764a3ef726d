/**
 * Whether two versions of a form or of a package mean the same, and what shows that they do not.
 */
package org.ruleproof.core.forms.comparing;
