/** What a form is: its items and rules, and their meaning in one state. */
package org.ruleproof.core.forms.model;
