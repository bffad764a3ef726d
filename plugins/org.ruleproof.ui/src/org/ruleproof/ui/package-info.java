/**
 * What all parts of the Eclipse plug-in share: its id, its icons and the way to a place in a file.
 */
package org.ruleproof.ui;
