/**
 * What a form is: its items and rules, their dependencies (Algorithm C), the order of its stages if
 * it has one, and their meaning in one state. Nothing here asks a solver.
 */
package org.ruleproof.core.forms.model;
