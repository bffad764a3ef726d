/** What can be wrong with a form, one class for each kind of finding. */
package org.ruleproof.core.forms.checks;
