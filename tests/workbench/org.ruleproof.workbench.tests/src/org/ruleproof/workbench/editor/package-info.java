/** The editor, its markers, views and wizards, driven as a user would drive them. */
package org.ruleproof.workbench.editor;
