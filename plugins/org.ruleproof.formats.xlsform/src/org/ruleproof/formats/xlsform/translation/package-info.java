/**
 * What XPath means in ODK Collect's engine, JavaRosa, spelled out as expressions of the core.
 *
 * <p>XPath is typed as it runs, so an expression translates to a {@link
 * org.ruleproof.formats.xlsform.translation.SymbolicValue} value, which says which type it has
 * when. What is not modelled becomes an unknown that can take every value that the real thing can.
 * So whatever is impossible in the translation is impossible in the form.
 */
package org.ruleproof.formats.xlsform.translation;
