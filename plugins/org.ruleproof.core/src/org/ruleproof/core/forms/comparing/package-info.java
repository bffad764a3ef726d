/**
 * Whether two versions of a form or of a package mean the same, and what shows that they do not;
 * and test cases that cover a form's conditions.
 */
package org.ruleproof.core.forms.comparing;
