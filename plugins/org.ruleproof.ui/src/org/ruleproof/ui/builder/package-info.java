/** Markers, and the builder that keeps them true. */
package org.ruleproof.ui.builder;
