/** Markers, the builder that keeps them true, and what it shares with the editors. */
package org.ruleproof.ui.builder;
