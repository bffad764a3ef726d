/** Ways to begin: the wizards, the perspective, and opening a folder at start-up. */
package org.ruleproof.ui.wizards;
