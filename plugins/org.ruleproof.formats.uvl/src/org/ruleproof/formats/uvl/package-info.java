/**
 * Reads feature models in the Universal Variability Language, leniently, and lowers them to forms.
 */
package org.ruleproof.formats.uvl;
